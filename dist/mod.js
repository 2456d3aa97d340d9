// @bun @__PURE__
// @ts-self-types="../mod.ts"
// Built from mod.ts by "npm run dist". Do not edit.
Object();
var isControl=(function(e){const t=e.codePointAt(0);return t<32||t>=127&&t<160||t===1564||
t===8206||t===8207||t>=8232&&t<=8238||t>=8294&&t<=8297||t>=55296&&t<=57343});
var escapeControls=(function(e){
return Array.from(e,t=>isControl(t)?escapeCharacter(t):t).join("")});
var addMark=(function(e,t){Object.defineProperty(e,MARK,{value:{kind:t}})});
var hasMark=(function(e,t){
return markOf(e)?.kind===t});
var markOf=(function(e){return e?.[MARK]});
var setOrigin=(function(e,t){markOf(e).origin=t});
var originOf=(function(e){
return markOf(e)?.origin});
var isRecord=(function(e){return typeof e==
"object"&&e!==null&&!Array.isArray(e)});
var groupBy=(function(e,t){const n=new Map;for(const o of e)addTo(n,t(o),o);return n});
var addTo=(function(e,t,n){const o=e.
get(t);o?o.push(n):e.set(t,[n])});
var checkWords=(function(e){if(!Array.
isArray(e))throw new TypeError("'args' must be an array");if(e.length>MAX_WORDS)return!1;for(let t=0;t<e.length;t++)if(typeof e[t]!=
"string")throw new TypeError(`'args[${t}]' must be a string`);return!0});
var isDashed=(function(e){return e.length>1&&e.charCodeAt(
0)===DASH});
var isLong=(function(e){return e.charCodeAt(1)===DASH});
var nameEnd=(function(e){const t=e.indexOf("=");return t<0?e.length:
t});
var hasEquals=(function(e,t){return t<e.length&&e.charCodeAt(
t)===EQUALS});
var firstDigit=(function(e){const t=e.
length>2&&e.charCodeAt(1)===DOT?2:1,n=e.charCodeAt(t);return n>=48&&n<=57?t:void 0});
var isPhrase=(function(e){return/^[^=\s]*\s/.
test(e)});
var isTrueOrFalse=(function(e){return e===
"true"||e==="false"});
var english=(function(){return texts??={usageLabel:"Usage:",errorLabel:"\
error:",tipLabel:"tip:",warningLabel:"warning:",optionsPlaceholder:"OPTIONS",commandPlaceholder:"COMMAND",pairPlaceholder:"\
KEY=VALUE",commandsHeading:"Commands",argumentsHeading:"Arguments",optionsHeading:"Options",globalOptionsHeading:"Global\
 options",examplesHeading:"Examples",defaultCommandHeading:e=>`For the default command '${e.command}'`,nameHeading:"Name",
synopsisHeading:"Synopsis",descriptionHeading:"Description",referenceHeading:"Command reference",environmentHeading:"Env\
ironment",notesHeading:"Notes",manualSummary:"manual",variableDescription:e=>`Sets ${e.name} of ${e.command}.`,versionLine:e=>`\
Version ${e.version}`,helpDescription:"Show this help",versionDescription:"Show the version",helpCommandDescription:"Sho\
w the help of a command",requiredNote:"required",repeatableNote:"repeatable",globalNote:"global",defaultCommandNote:"def\
ault",choicesNote:e=>`choices: ${e.choices.join(", ")}`,rangeNote:formatRange,arityNote:formatArity,delimiterNote:e=>`se\
parated by '${e.delimiter}'`,defaultNote:e=>`default: ${e.values.join(", ")}`,envNote:e=>`env: ${e.variables.join(", ")}`,
cliOnlyNote:"command line only",impliesNote:e=>`implies: ${e.values.join(", ")}`,aliasesNote:e=>`aliases: ${e.aliases.join(
", ")}`,deprecatedNote:e=>`deprecated${optional(": ",e.advice)}`,namedArgument:e=>`'${e.name}'`,namedShortOption:e=>`'${e.
short}' (${e.long})`,namedWithVariables:e=>`'${e.name}' (env: ${e.variables.join(", ")}${e.more?` or ${e.more} more`:""}\
)`,namedVariable:e=>`the environment variable ${e.variable}`,namedConfigKey:formatKey,namedImplied:e=>`'${e.name}' (impl\
ied by ${e.argument})`,unknownOption:e=>`unknown option '${e.option}'`,unknownLetter:e=>`unknown option '${e.option}' in\
 '${e.cluster}'`,typographicDash:e=>`unknown option '${e.option}': it starts with the typographic dash '${e.dash}'`,unknownOptionAt:e=>`\
unknown option ${formatPosition(e)}`,ambiguousOption:e=>`ambiguous option '${e.option}'`,ambiguousOptionAt:e=>`ambiguous\
 option ${formatPosition(e)}`,unknownCommand:e=>`unknown command '${e.command}'`,unknownCommandAt:e=>`unknown command ${formatPosition(
e)}`,commandAfterDashes:e=>`the command '${e.command}' cannot follow '--'`,missingCommand:"a command is required",unexpectedArgument:e=>`\
unexpected argument '${e.word}'`,unexpectedArgumentAt:e=>`unexpected argument ${formatPosition(e)}`,missingValue:e=>`${e.
argument} needs ${formatArity(e)}`+(e.count>0?`, but got ${e.count}`:""),unexpectedValue:e=>`${e.argument} takes no valu\
e`,repeatedOption:e=>`${e.argument} cannot be used more than once`,invalidValue:e=>`invalid value${e.value===void 0?"":`\
 '${e.value}'`} for ${e.argument}${optional(": ",e.reason)}`,invalidValueAt:e=>`invalid value for ${e.argument} ${formatPosition(
e)}`+optional(": ",e.reason),invalidCount:e=>`invalid count '${e.count}' for ${e.argument}: ${e.reason}`,invalidConfig:"\
the config must be an object, from names to values",missingRequired:e=>`${e.argument} is required`,missingDependency:e=>`${e.
argument} requires ${e.needed}`,missingUnless:e=>`${e.argument} is required`+optional(" without ",joinList(e.others,"or",
e.more)),missingIf:e=>`${e.argument} is required`+optional(" when ",joinList(e.conditions,"and")),condition:e=>`${e.argument}\
 is ${e.value??"as given"}`,oneOf:e=>`one of ${joinList(e.members,"or",e.more)}`,eachOf:e=>`each of ${joinList(e.members,
"and",e.more)}`,conflict:e=>`${e.argument} cannot be used with ${e.other}`,tooManyWords:e=>`too many arguments: ${e.count}\
; the limit is ${e.limit}`,outputFailed:e=>`cannot write the output: ${e.reason}`,expectedBoolean:"expected true, yes, o\
n or 1, or false, no, off or 0",expectedCount:"expected a count, in digits",expectedNumber:"expected a number",expectedInteger:"\
expected an integer",expectedSmallerNumber:"the number is too large",expectedRange:e=>`expected ${formatRange(e)}`,expectedChoice:e=>`\
expected ${joinList(e.choices,"or",e.more)}`,expectedSecretChoice:"expected one of the allowed values",expectedPair:"exp\
ected KEY=VALUE",expectedSingleValue:"expected a single value",expectedMap:"expected an object of single values",expectedList:"\
expected a list of single values",expectedListLength:e=>`expected a list of ${formatArity(e)}`,inexactNumber:"the number\
 is too large to be read exactly",unexpectedDate:"it is a date, not text",unexpectedFalse:"the option cannot be turned o\
ff; remove the key, or give a value",expectedUtf8:"expected text in UTF-8",suggestionTip:e=>`did you mean ${joinQuoted(e.
names,"or",e.more)}?`,commandsTip:e=>`the ${e.commands.length===1?"only command is":"commands are"} `+joinQuoted(e.commands,
"and",e.more),helpTip:e=>`Run '${e.command}' for details.`,parentOptionTip:e=>`'${e.option}' is an option of '${e.owner}\
'; put it before '${e.command}'`,childOptionTip:e=>`'${e.option}' belongs to a command; put it after `+joinQuoted(e.commands,
"or",e.more),otherOptionTip:e=>`'${e.option}' is an option of ${joinQuoted(e.commands,"and",e.more)}`,defaultCommandTip:e=>`\
'${e.option}' is an option of '${e.owner}'; a command goes before its options`,noNegationTip:e=>`'${e.option}' has no '-\
-no-' form`,plainDashTip:"type it with '-' or '--'",dashedArgumentTip:"to pass it as an argument, put '--' before it",passthroughTip:"\
to pass it on, put '--' before it",optionsEndedTip:"'--' ended the options; put options before it, or remove it",commandAfterDashesTip:"\
remove the '--', or put it after the command",commandAfterArgumentsTip:"a command goes before the arguments",commandAsValueTip:e=>formatMisread(
e,`a value of ${e.argument}; `)+(e.option?`put the command before '${e.option}', or `:"")+(e.prefix?`attach the value, a\
s in '${e.prefix}VALUE'`:`end its values ${e.terminator?`with '${e.terminator}'`:"before the command"}`),commandAsPositionalTip:e=>formatMisread(
e,e.argument)+`; give ${e.argument} before the command`,commandInDefaultTip:e=>formatMisread(e,e.argument)+"; put the co\
mmand before the options, or '--' before a value",attachTip:e=>`to give it as the value, write '${e.usage}'`,refusedValueTip:e=>`\
to give '${e.value}' as the value, write '${e.usage}'`,dashedValueTip:e=>`for a value that starts with '-', write '${e.prefix}\
VALUE'`,attachedValueTip:e=>`attach the value, as in '${e.prefix}VALUE'`,negatedValueTip:e=>`to give one, write '${e.prefix}\
VALUE'`,severalValuesTip:"'=' gives one value; use spaces instead",valuesEndedTip:"a word that starts with '-' ends its \
values",terminatorTip:e=>`${e.argument} takes at most ${e.max}; end its values with '${e.terminator}'`,booleanTypeTip:'t\
his option takes a value; a switch is declared with type: "boolean"',emptyVariableTip:e=>`the environment variable ${e.variable}\
 is set, but empty`,quoteTip:"quote it in the config",overriddenTip:e=>`${e.by} overrides ${e.argument}, because they co\
nflict`,deprecatedArgument:e=>`${e.argument} is deprecated${optional(": ",e.advice)}`,deprecatedCommand:e=>`the command \
'${e.command}' is deprecated${optional(": ",e.advice)}`,unknownConfigKey:e=>`unknown config key '${e.path}'`+(e.suggestion?
`; did you mean '${e.suggestion}'?`:""),invalidConfigSection:e=>`${formatKey(e)} names a command, so it must hold an obj\
ect`,booleanInConfig:e=>`${formatKey(e)} holds true or false, which is read as text; quote it or remove it`,cliOnlyInConfig:e=>`${formatKey(
e)} is ignored, because only the command line can set it`,envNotRead:e=>`the environment was not read; to allow it, run \
with --allow-env=${e.variables.join(",")}`,invalidEncoding:e=>`argument ${e.position} holds U+FFFD, which replaces bytes\
 that are not UTF-8`,nearLongName:e=>`${e.argument} took the rest of its word as its value; did you mean '${e.option}'?`,
wordAfterSwitch:e=>`'${e.word}' was read as ${e.argument}; to give it to the switch, write '${e.usage}'`,turnedOffTip:e=>`${e.
argument} turned it off`,commandInListTip:e=>formatMisread(e,`a value of ${e.argument}`)+(e.option?`; put the command be\
fore '${e.option}'`:""),fractionInConfig:e=>`${formatKey(e)} holds a number, which may have lost a zero; quote it`,repeatedConfigKey:e=>`\
the config keys '${e.other}' and '${e.path}' name the same setting; '${e.path}' is used`,untypedOptionTip:e=>`it cannot \
be given on the command line; set ${e.argument}`,namedInLayer:e=>`${e.argument} in '${e.layer}'`,sentenceInLayer:e=>`in \
'${e.layer}': ${e.text}`,notConfigurable:e=>`${formatKey(e)} is ignored, because a config cannot set it`,takenWordTip:e=>`${e.
argument} took '${e.word}' as its value`}});
var messagesOf=(function(e){return e.messages??english()});
var isCollected=(function(e){return!!(e.
multiple||e.map||e.passthrough)});
var hasOptionalValue=(function({implicit:e,map:t}){return e!==void 0&&!t});
var requiredWordsOf=(function({required:e,minValues:t}){return e?t:0});
var isWaived=(function({aboveStandalone:e},t){
return e!==void 0&&findNamed(e,t.key)===t});
var ownerOf=(function(e,t){const{parent:n}=e;
return n&&t.id<n.arguments.length?ownerOf(n,t):e});
var allowsCli=(function({cli:e}){return e!==!1});
var isOneCharacter=(function(e){return e.length===(e.codePointAt(0)>65535?2:1)});
var isUpper=(function(e,t){
const n=e.charCodeAt(t);return n<128?n>=65&&n<=90:e.charAt(t)!==e.charAt(t).toLowerCase()});
var startsWord=(function(e,t){if(!isUpper(e,t-1))return e[t-1]!=="-";const n=e[t+1]==="\
s"&&!isLower(e,t+2);return isLower(e,t+1)&&!n});
var kebabCase=(function(e){if(e===e.toLowerCase()&&!e.includes("_"))return e;let t="",
n=0;for(let o=0;o<e.length;o++){const i=e[o]==="_";!i&&!isUpper(e,o)||(o>n&&(i||startsWord(e,o))&&(t+=`${e.slice(n,o)}-`,
n=o),i&&(n=o+1))}return t=n<e.length?t+e.slice(n):t.slice(0,-1),t.toLowerCase()});
var shortNameOf=(function(e,{short:t,long:n}){
return t??(n===void 0&&isOneCharacter(e)?e:void 0)});
var longNameOf=(function(e,{short:t,long:n}){return n!==void 0?n||void 0:t===
void 0&&isOneCharacter(e)?void 0:kebabCase(e)});
var placeholderNameOf=(function({valueName:e,long:t,key:n}){return e??(t||kebabCase(n)||n).replaceAll("-","_").toUpperCase()});
var canNegate=(function({negatable:e,type:t}){return e??(t==="boolean"||t==="count")});
var placeOf=(function({path:e},{
role:t,key:n}){return{path:e,role:t,key:n}});
var findFieldConflict=(function(e){const{arity:t,delimiter:n,map:o,multiple:i,min:s,
max:r,passthrough:a}=e,c=e.implicit!==void 0;if(e.required&&e.default!==void 0)return incompatible("required","default");
if(s!==void 0&&r!==void 0&&s>r)return"'min' is greater than 'max'";if(e.ignoreCase&&!e.choices)return"'ignoreCase' needs\
 'choices'";if(o&&i)return incompatible("map","multiple");if(e.envAliases&&!e.env)return"'envAliases' needs 'env'";if(e.
extensions&&e.complete!=="file")return`'extensions' needs complete: "file"`;if(n){if(a)return incompatible("delimiter","\
passthrough");if(typeof t=="number")return incompatible("delimiter","arity");if(!i&&!o)return"'delimiter' needs 'multipl\
e' or 'map'"}if(t){if(e.env)return incompatible("env","arity");if(o)return incompatible("map","arity");if(e.attached)return incompatible(
"attached","arity");if(c)return incompatible("implicit","arity");if(a)return incompatible("passthrough","arity");if(i&&e.
role==="positional")return"'arity' with 'multiple' is for options only"}if(e.cliOnly&&e.env)return incompatible("cliOnly",
"env");if(e.cliOnly&&e.configurable)return incompatible("cliOnly","configurable");if(e.choiceAliases&&!e.choices)return"\
'choiceAliases' needs 'choices'";if(e.hyphenValues&&a)return incompatible("hyphenValues","passthrough");if(e.negatedShort&&
!canNegate(e))return"'negatedShort' needs 'negatable'";if(e.requireEquals){if(t)return incompatible("requireEquals","ari\
ty");if(e.attached===!1)return incompatible("requireEquals","attached: false")}if(e.dashNumber&&(t||o))return incompatible(
"dashNumber",o?"map":"arity");if(e.terminator){if(!Array.isArray(t))return"'terminator' needs a range as its 'arity'";if(n)
return incompatible("terminator","delimiter")}if(allowsCli(e))return;const l=["short","negatedShort","dashNumber","cliOn\
ly"],u=e.aliases?.some(isOneCharacter)?"short":l.find(f=>e[f]);return u&&incompatible("cli: false",u)});
var isString=(function(e){
return typeof e=="string"});
var isBoolean=(function(e){return typeof e=="boolean"});
var isName=(function(e){if(!isString(e)||e===""||e[0]==="-")return!1;for(let t=0;t<e.length;t++){const n=e.charCodeAt(
t);if(n<=32||n===61||n>=127&&e[t].trim()==="")return!1}return!0});
var isExit=(function(e){return e==="help"||e==="version"||e==="interrupt"});
var takesValues=(function(e){return e!=="boolean"&&e!=="\
count"&&!isExit(e)});
var checkField=(function(e,t,n,o,i="string"){const s=t[n];Array.isArray(
s)||failUnknownField(e,t,n);const[r,a,c]=s;if(o===void 0||o===!1&&r===BOOLEAN)return;c&&c!==e.role&&fail(e,`'${n}' is fo\
r ${c}s only`),a&&!a(i)&&failWrongKind(e,n,i);const[l,u]=r;u(o)||fail(e,`'${n}' must be ${l}`)});
var checkFields=(function(e,t,n){
isRecord(n)||fail(e,"it must be an object");for(const o of Object.keys(n))checkField(e,t,o,n[o])});
var kindOf=(function(e,t){if(t===void 0)return"st\
ring";if(!TYPE_NAMES.includes(t))return customKindOf(e,t);if(e.role==="option"||takesValues(t))return t;fail(e,`the type\
 '${t}' is for options only`)});
var isOfKind=(function(e,t){switch(e){case"string":return typeof t=="string";case"boolean":return typeof t=="boolean";case"bi\
gint":return typeof t=="bigint";case"number":return typeof t=="number"&&!Number.isNaN(t);case"integer":return Number.isSafeInteger(
t);case"count":return Number.isSafeInteger(t)&&t>=0;default:return!0}});
var isInBounds=(function({
min:e,max:t},n){return(e===void 0||n>=e)&&(t===void 0||n<=t)});
var findValueProblem=(function(e,t,n=e.kind){return isOfKind(n,t)?
e.choiceList&&!isChoice(e,t)?"is not one of its 'choices'":isInBounds(e,t)?void 0:"is outside 'min' and 'max'":`is not o\
f the type '${n}'`});
var itemsOf=(function({shape:e,arity:t},n){if(e==="map")return isRecord(n)?Object.values(n):void 0;if(e!==
"list"&&e!=="tuples")return[n];const o=e==="list"?[n]:n;return Array.isArray(o)&&o.every(s=>Array.isArray(s)&&(typeof t!=
"number"||s.length===t))?o.flat():void 0});
var findResultProblem=(function(e,t,n=e.kind){const{implicit:o,multiple:i}=e;if(t===
!1&&e.negatable&&n!=="count"&&!isCollected(e))return;const s=itemsOf(e,t);if(!s)return`must be ${expectedShapeOf(e)}`;for(const r of s){
const a=r===1/0&&n==="integer"&&e.max===void 0&&!e.choiceList,c=findValueProblem(e,r,n);if(!c||a)continue;const l=i?[o].
flat():[o];if(o===void 0||!l.some(u=>isEqual(u,r)))return c}});
var copyItem=(function(e){return Array.isArray(e)&&!Object.
isFrozen(e)?e.map(copyItem):e});
var copyResult=(function({shape:e},t){return!t||e==="single"?copyItem(t):e==="list"?Array.from(
t,copyItem):e==="tuples"?t.map(n=>n.map(copyItem)):Object.fromEntries(Object.entries(t).map(([n,o])=>[n,copyItem(o)]))});
var createArgument=(function(e,t,n){
const o=takesValues(n)?1:0;return{role:e,key:t,id:-1,kind:n,shape:isExit(n)?"exit":"single",minValues:o,maxValues:o,choiceList:void 0,
choiceIndex:void 0,formWords:void 0,canBeNegated:!1,refusesRepeat:!1,variables:void 0,implied:void 0,type:void 0,short:void 0,
long:void 0,aliases:void 0,required:void 0,default:void 0,choices:void 0,choiceAliases:void 0,ignoreCase:void 0,min:void 0,
max:void 0,multiple:void 0,arity:void 0,delimiter:void 0,map:void 0,implicit:void 0,attached:void 0,requireEquals:void 0,
terminator:void 0,dashNumber:void 0,hyphenValues:void 0,negatedShort:void 0,negatable:void 0,global:void 0,passthrough:void 0,
env:void 0,envAliases:void 0,cliOnly:void 0,configurable:void 0,cli:void 0,secret:void 0,requires:void 0,conflicts:void 0,
requiredUnless:void 0,requiredIf:void 0,implies:void 0,description:void 0,valueName:void 0,heading:void 0,hidden:void 0,
defaultText:void 0,deprecated:void 0,text:void 0,complete:void 0,extensions:void 0,format:void 0}});
var compileArgument=(function(e,t,n,o){
const i={path:e,role:t,key:n};isRecord(o)||fail(i,"it must be an object");const s=kindOf(i,o.type),r=createArgument(t,n,
s);r.type=o.type;for(const c of Object.keys(o)){if(c==="type")continue;const l=o[c];checkField(i,ARGUMENT_FIELDS,c,l,s),
r[c]=l}const a=findFieldConflict(r);return a&&fail(i,a),t==="option"&&settleNames(i,r),settleShape(r),r.canBeNegated=canNegate(
r),r.choices&&settleChoices(i,r),r.negatable&&hasOptionalValue(r)&&settleFormWords(r),r.default!==void 0&&checkDefault(i,
r),r.implicit!==void 0&&checkImplicit(i,r),r});
var settleNames=(function(e,t){const n=shortNameOf(t.key,t),o=longNameOf(t.key,t),
i=t.long===void 0?o??n:void 0;i!==void 0&&!isName(i)&&fail(e,`${quote(i)} cannot be typed as a name; set 'long'`),t.long=
o,t.cli!==!1&&(!n&&!o&&!t.aliases?.length&&!t.dashNumber&&!t.negatedShort&&fail(e,"it has no name to type; set 'short' o\
r 'long'"),t.short=n)});
var settleShape=(function(e){const{arity:t,multiple:n,passthrough:o}=e;typeof t=="number"?(e.minValues=
e.maxValues=t,e.shape=n?"tuples":"list"):t?(e.minValues=t[0],e.maxValues=Math.min(t[1],MAX_WORDS),e.shape=n&&e.terminator?
"tuples":"list"):n||o?(e.role==="positional"&&(e.maxValues=MAX_WORDS),e.shape="list"):e.map&&(e.shape="map"),e.requireEquals&&
(e.attached=!0),hasOptionalValue(e)&&(e.minValues=0,e.attached??=!0),e.role==="positional"&&(e.minValues||=1)});
var checkDefault=(function(e,t){
const n=t.default;if(n===null||typeof n=="function")return;const o=findResultProblem(t,n);o&&fail(e,`its 'default' ${o}`)});
var createSpellings=(function(){return{all:[],
buckets:new Array(FIRST_BUCKET_COUNT),byOption:void 0}});
var hashName=(function(e,t){let n=0;for(let o=t;o<e.length;o++){const i=e.
charCodeAt(o);if(i===EQUALS_SIGN)break;n=n*31+i&16777215}return n});
var findLongAt=(function({buckets:e},t,n){const o=hashName(
t,n);let i=e[o&e.length-1];for(;i!==void 0;i=i.next){if(i.hash!==o||!i.long)continue;const s=n+i.name.length;if((s===t.length||
hasEquals(t,s))&&t.startsWith(i.name,n))break}return i});
var findShortAt=(function({buckets:e},t,n){const o=t.codePointAt(n);let i=e[o&
e.length-1];for(;i!==void 0&&(i.hash!==o||i.long);)i=i.next;return i});
var link=(function({buckets:e},t){const n=t.hash&e.length-1;t.next=
e[n],e[n]=t});
var addSpelling=(function(e,t,n,o,i="name"){const{spellings:s,gnu:r}=e,{all:a,buckets:c}=s,l=i==="number"?NUMBER_HASH:
n?hashName(o,0):o.codePointAt(0);let u=c[l&c.length-1];for(;u!==void 0;u=u.next)if(u.hash===l&&u.long===n&&(!n||u.name===
o))return u;const{requireEquals:f,attached:d,hyphenValues:p,terminator:h}=t,m=hasOptionalValue(t),g={name:o,long:n,role:i,
dashes:n&&!e.singleDash?"--":"-",option:t,takesRest:t.maxValues>0&&i!=="negation"&&!(f&&m),takesAnyWord:!!(p||h||r&&(d||
!m)),dropsEquals:n||!r||!!f,hash:l,next:void 0};i==="number"&&(e.numberSpelling=g),link(s,g),a.push(g),a.length>c.length&&
grow(s)});
var spell=(function({name:e,long:t,dashes:n},o=!1){return t&&o?`${n}no-${e}`:n+e});
var spellingsByOption=(function(e){
return e.byOption??=groupBy(e.all,t=>t.option)});
var spellingsOf=(function(e,t){return spellingsByOption(e).get(t)??[]});
var addArguments=(function(e,t,n){
for(const o of Object.keys(n)){const i=compileArgument(e.path,t,o,n[o]);t==="option"?addOption(e,i):addPositional(e,i)}});
var checkKeyIsFree=(function(e,t){const n=t.key;if(n==="__proto__"&&fail(placeOf(e,t),"the key '__proto__' cannot be used"),!Object.
hasOwn(e.emptyResult,n)&&!e.hasExitOptions)return;const o=findNamed(e,n);o&&fail(placeOf(e,t),`another ${o.role} has the\
 same key, here or in a command above; ${otherKeyAdvice(t)}`)});
var addArgument=(function(e,t){if(checkKeyIsFree(e,t),t.id=e.arguments.
length,e.arguments.push(t),e.byKey?.set(t.key,t),t.shape==="exit"){e.hasExitOptions=!0;return}const{kind:n,default:o}=t,
i=typeof o=="function"||(o===void 0?isCollected(t):t.shape!=="single"||Array.isArray(o));i&&e.withFreshDefault.push(t),o===
void 0&&(n==="boolean"&&(t.default=!1),n==="count"&&(t.default=0)),e.emptyResult[t.key]=i?void 0:t.default,t.configurable??=
e.configurable&&!t.cliOnly,t.variables=variablesOf(e,t),t.variables&&e.withEnv.push(t),(t.required||t.requires||t.conflicts||
t.requiredUnless||t.requiredIf||t.implies||t.deprecated!==void 0||n==="count"&&t.min!==void 0)&&e.withRules.push(t),t.deprecated!==
void 0&&(e.hasDeprecations=!0)});
var variablesOf=(function({envPrefix:e},{env:t,envAliases:n,role:o,arity:i,long:s,key:r,cliOnly:a}){
if(t)return[t,...n??[]];if(!(!e||o!=="option"||i||a))return[e+variableSuffixOf(r,{long:s??!1})]});
var addOption=(function(e,t){
if(addArgument(e,t),t.kind==="version"&&!e.version&&fail(placeOf(e,t),"it needs a 'version' in the spec"),!allowsCli(t)){
e.needsExtraChecks=!0;return}t.refusesRepeat=e.refusesRepeats&&t.kind!=="count"&&!isCollected(t),t.short&&addOwnSpelling(
e,t,!1,t.short),t.long&&addOwnSpelling(e,t,!0,t.long);for(const n of t.aliases??[])addOwnSpelling(e,t,!isOneCharacter(n),
n);t.dashNumber&&addOwnSpelling(e,t,!1,`<${placeholderNameOf(t)}>`,"number"),t.negatedShort&&addOwnSpelling(e,t,!1,t.negatedShort,
"negation")});
var addOwnSpelling=(function(e,t,n,o,i){const s=addSpelling(e,t,n,o,i);s&&fail(placeOf(e,t),`${quote(spell(s))} i\
s already a spelling of ${quote(s.option.key)}`)});
var addPositional=(function(e,t){const n=placeOf(e,t);if(`${Number(t.key)>>>
0}`===t.key&&fail(n,"its key cannot be an integer, because JavaScript reorders such keys"),addArgument(e,t),t.passthrough)
return setPassthrough(e,t);const o=e.maxPositionalWords>=MAX_WORDS&&e.positionals.find(({maxValues:s})=>s===MAX_WORDS),i=requiredWordsOf(
t);t.maxValues===MAX_WORDS?(o&&fail(n,`both it and ${quote(o.key)} have no upper limit`),e.unlimitedFrom=1+(t.required?e.
minPositionalWords:e.maxPositionalWords)):o&&!o.required&&(e.unlimitedFrom+=i),e.minPositionalWords+=i,e.maxPositionalWords+=
t.maxValues,e.positionals.push(t),t.hyphenValues&&(e.needsExtraChecks=!0)});
var resolveRules=(function(e){const{parent:t,withRules:n,groups:o}=e;for(const i of[...n.
slice(t?.withRules.length),...o.slice(t?.groups.length)]){const s=placeOf(e,i),{requires:r,conflicts:a,requiredUnless:c,
requiredIf:l,implies:u}=i,f={requires:r,conflicts:a,requiredUnless:c,requiredIf:l&&Object.keys(l)};for(const[d,p=[]]of Object.
entries(f))for(const h of p)resolveKey(e,s,d,h);u&&(e.hasImplications=!0,i.implied=Object.entries(u).filter(([,d])=>d!==
void 0).map(([d,p])=>compileImplication(e,s,d,p)))}});
var isBuiltIn=(function(e){return e.id<
0});
var builtIn=(function(e){return builtIns??={help:createArgument("option","help","help"),version:createArgument(
"option","version","version")},builtIns[e]});
var addBuiltIns=(function(e){e.builtInHelp&&addBuiltIn(e,"help","h"),e.version&&addBuiltIn(
e,"version","V")});
var addBuiltIn=(function(e,t,n){e.hasExitOptions&&e.spellings.all.some(({option:i})=>i.kind===t)||(addSpelling(
e,builtIn(t),!1,n),addSpelling(e,builtIn(t),!0,t))});
var standaloneKeysOf=(function(e){const{commands:t={}}=e.spec;return e.standaloneKeys??=new Set(
Object.keys(t).filter(n=>declaredCommandsOf(t[n]).some(o=>o.standalone)))});
var compileCommand=(function(e,t,n,o){
const i={path:n};checkFields(i,COMMAND_FIELDS,e);const s=t&&ROOT_FIELDS.find(a=>e[a]!==void 0);s&&fail(i,`'${s}' is for \
the root only`),n.length>MAX_DEPTH&&fail(i,`commands can be nested at most ${MAX_DEPTH} levels deep`);const r=createCommand(
e,t,n,o);return e.options&&addArguments(r,"option",e.options),r.needsExtraChecks&&addNonCliOptions(r),e.positionals&&addArguments(
r,"positional",e.positionals),e.groups&&addGroups(r,e.groups),(e.commands||e.defaultCommand!==void 0)&&addCommands(r),t&&
inheritOptions(r,t),addBuiltIns(r),(r.singleDash||r.numberSpelling||r.nonCliOptions)&&(r.needsExtraChecks=!0),r.needsExtraChecks?
prepareExtraChecks(r):e.defaultCommand!==void 0&&(r.needsExtraChecks=defaultNeedsExtraChecks(e)),addOwnKeys(r),r.withRules.
length+r.groups.length>0&&resolveRules(r),r});
var createCommand=(function(e,t,n,o){return{spec:e,parent:t,path:n,enteredByDefault:o,
gnu:e.syntax==="gnu"||!!t?.gnu,singleDash:e.singleDash??!!t?.singleDash,booleanWords:t?.booleanWords??!!e.booleanWords,numberSpelling:void 0,
nonCliOptions:t?.nonCliOptions,needsExtraChecks:!1,refusesRepeats:e.repeats?e.repeats==="error":!!t?.refusesRepeats,builtInHelp:e.
help??t?.builtInHelp??!0,collectsUnknown:e.unknown==="collect"||o&&t.collectsUnknown,stopEarly:!!e.stopEarly,version:e.version??
t?.version,envPrefix:e.envPrefix??t?.envPrefix,configurable:t?.configurable??e.configurable??!0,defaultCommand:e.defaultCommand,
messages:e.messages?compileMessages(e.messages):t?.messages,spellings:createSpellings(),positionals:[],passthrough:t?.passthrough,
minPositionalWords:0,maxPositionalWords:0,unlimitedFrom:MAX_WORDS,commandKeys:void 0,arguments:t?.arguments.slice()??[],
groups:t?.groups.slice()??[],withEnv:t?.withEnv.slice()??[],withRules:t?.withRules.slice()??[],withFreshDefault:t?.withFreshDefault.
slice()??[],hasUnknown:e.unknown==="collect"||!!t?.hasUnknown,hasImplications:!!t?.hasImplications,hasDeprecations:e.deprecated!==
void 0||!!t?.hasDeprecations,hasExitOptions:!!t?.hasExitOptions,aboveStandalone:e.standalone?t:t?.aboveStandalone,emptyResult:t?
{...t.emptyResult}:{},children:void 0,defaultChild:void 0,byKey:void 0,byRestyledName:void 0,exclusions:void 0,standaloneKeys:void 0,
defaultSpellings:void 0}});
var addOwnKeys=(function(e){
const{path:t,parent:n}=e;(n||e.commandKeys)&&addOwnKey(e,"command",n&&t.join(" ")),e.hasUnknown&&addOwnKey(e,"unknown",void 0)});
var compile=(function(e){roots??=new WeakMap;const t=roots.
get(e);if(t)return t;const n=compileCommand(e,void 0,[],!1);return roots.set(e,t===null?n:null),n});
var defaultChainOf=(function(e){return e.defaultCommand===void 0?[e]:[e,...defaultChainOf(
defaultChildOf(e))]});
var ancestorsOf=(function(e){return e.parent?[...ancestorsOf(
e.parent),e]:[e]});
var shownCommands=(function({spec:e}){const t=e.commands??{};return Object.keys(t).filter(n=>!t[n].hidden)});
var requiresCommand=(function({
commandKeys:e,spec:t}){return e!==void 0&&t.commandRequired!==!1&&t.defaultCommand===void 0});
var oneLine=(function(e){const t=e.split(`
`).map(n=>n.trim()).filter(Boolean);return t.map((n,o)=>(o>0?jointBetween(t[o-1],n):"")+n).join("")});
var resolveLayout=(function({width:e=80,color:t,styles:n}){if(!(e>=
1))throw new RangeError(`'width' must be 1 or more, not ${e}`);const o=(i,s)=>t?n?.[i]?.(s)??`\x1B[${ANSI_STYLES[i]}m${s}\
\x1B[0m`:s;return{width:Math.floor(e),color:!!t,paint:o}});
var paintSyntax=(function(e,{color:t,paint:n}){return t?
tokensOf(e).map((o,i)=>i%2?n(partOf(o),o):o).join(""):e});
var columns=(function(e){if(isAscii(e))return e.length;
const{empty:t,wide:n}=patterns2();let o=0;for(const i of clusters(e))t.test(i)||(o+=n.test(i)?2:1);return o});
var isAscii=(function(e){
return!/[^ -~]/.test(e)});
var blocksOf=(function(e){
if(e==="")return[];if(/^[A-Za-z](?:.*\S)?$/.test(e))return[{kind:"prose",marker:"",text:e,spaced:!1}];const t=[],n=linesOf(
e);return n.forEach((o,i)=>{if(o==="")return;const s=n[i-1]?t.at(-1):void 0,r=/^\s/.test(o),a=areTableRows(o,n[i-1])||areTableRows(
o,n[i+1])||s?.kind==="literal"&&!!n[i-1]?.includes("|")&&o.includes("|"),l=r&&s?.kind==="literal"?"":/^ *(?:[-*+\u2022]|\d+[.)]) +/.
exec(o)?.[0]??"";let u=r||a?"literal":"prose";if(l&&(u="item"),s?.kind==="item"&&r&&!l)s.text+=jointBetween(n[i-1],o.trim())+
o.trim();else if(s?.kind===u&&!l)s.text+=(u==="prose"?jointBetween(n[i-1],o):`
`)+o;else{const f=t.length>0&&!s;t.push({kind:u,marker:l,text:o.slice(l.length),spaced:f})}}),t});
var firstParagraph=(function(e){
const t=e.findIndex(n=>n.spaced);return t<0?e:e.slice(0,t)});
var wordsOf=(function(e){return e.split(/[ \t]+/).filter(Boolean)});
var fillLines=(function(e,t,n="\
anywhere"){if(e.length===0)return[];const o=e.join(" ");if(isAscii(o)&&o.length<=t)return[o];const i=[],s=SPLIT_COUNTS[n];
let r=1/0;function a(c,l,u){const f=columns(c);if(i.length>0&&r+l.length+f<=t)i[i.length-1]+=l+c,r+=l.length+f;else if(f<=
t||u===s)i.push(c),r=f;else{const[d,p]=SPLITS[u];d(c).forEach((h,m)=>a(h,m?p:l,u+1))}}for(const c of e)a(c," ",0);return i});
var hangingIndent=(function(e,t,n=columns(e)){const o=" ".repeat(n);return t.map((i,s)=>s===0?e+i:i&&o+i)});
var wrap=(function(e,t,n=[]){
const o=e.length===1&&e[0].kind==="prose",i=e.flatMap(({kind:s,marker:r,text:a,spaced:c})=>{const l=[...wordsOf(a),...o?
n:[]],u=s==="literal"?a.split(`
`):hangingIndent(r,fillLines(l,t-r.length));return c?["",...u]:u});return o?i:[...i,...fillLines(n,t)]});
var layOutUsage=(function(e,t,n){
const{width:o,paint:i}=n,s=columns(e)+1,r=t.replace(/ (?=\[?<[^\s-])(?<=(?:^|[\s[<|])-[^\s<>|]* )/g,NO_BREAK_SPACE).split(
/\r?\n/).flatMap(a=>fillLines(wordsOf(a),o-s)).map(a=>paintSyntax(a.replaceAll(NO_BREAK_SPACE," "),n));return hangingIndent(
`${i("heading",e)} `,r,s).join(`
`)});
var programArgs=(function(){
if(host.Deno)return host.Deno.args;const e=host.process;return e?.argv?.slice(hasScript(e)?2:1)??[]});
var envPermission=(function(e){return host.Deno?.permissions.querySync({name:"env",variable:e}).state??"granted"});
var readEnv=(function(e){try{const t=host.Deno?host.Deno.env.get(e):host.process?.env?.[e];return typeof t=="string"?t:void 0}catch(t){
if(t.name==="InvalidData")return NOT_UTF8;throw t}});
var readSetting=(function(e){const t=()=>{const i=readEnv(e);return i===NOT_UTF8?
void 0:i};if(envPermission(e)==="granted")return t();const n=host.Deno;return e==="NO_COLOR"?n.noColor?"1":void 0:e==="F\
ORCE_COLOR"&&isAtLeast(n.version.deno,2,3)?t():void 0});
var isTerminal=(function(e){if(host.Deno)return host.Deno[e].isTerminal();const t=host.process,
n=DESCRIPTORS[e];return askBun(o=>o.isTTY(n))??t?.getBuiltinModule?.("node:tty")?.isatty?.(n)??!!t?.[e]?.isTTY});
var writeAll=(function(e,t){let n=new TextEncoder().encode(
e);for(;n.length>0;)try{n=n.subarray(t(n))}catch(o){const{code:i,name:s,message:r}=o;if(i==="EPIPE"||s==="BrokenPipe")break;
if(i!=="EAGAIN"&&s!=="WouldBlock")return r;Atomics.wait(new Int32Array(new SharedArrayBuffer(4)),0,0,1)}});
var print=(function(e,t){
const n=host.Deno;if(n)return writeAll(t,r=>n[e].writeSync(r));const o=host.process,i=o?.getBuiltinModule?.("node:fs")?.
writeSync;if(i&&!(o.platform==="win32"&&isTerminal(e)))return writeAll(t,r=>i(DESCRIPTORS[e],r));const s=o?.versions?.bun?
void 0:o?.[e];s?.write?(s._handle?.setBlocking?.(!0),s.write(t)):host.console?.[e==="stdout"?"log":"error"](t.trimEnd())});
var flush=(async function(){const e=host.Deno?void 0:host.
process;await Promise.all([e?.stdout,e?.stderr].map(async t=>{if(!t?.write)return;const n=()=>{};t.on?.("error",n),await drain(
t,!!e.versions?.bun)||t.off?.("error",n)}))});
var exit=(function(e){(host.Deno??host.process)?.
exit?.(e)});
var sharedState=(function(){const e=globalThis;return e[Symbol.for("@x/argparse")]??={hasHandlerStarted:!1,printedErrors:0,
printedAt:new WeakMap}});
var programNameOf=(function(e){return ancestorsOf(e)[0].spec.name??echo(programName())});
var valueNameOf=(function(e,t){return t.map&&!t.valueName?messagesOf(e).pairPlaceholder:placeholderNameOf(
t)});
var placeholderOf=(function(e,t,n=!1){const{arity:o,maxValues:i}=t;let s=valueNameOf(e,t);t.map&&t.implicit!==void 0&&(s=s.
replace(/(?<!\[)=[^=]*$/,"[$&]"));const r=a=>n?`[${a}]`:`<${a}>`;if(typeof o=="number"){const a=s.split(" ");if(a.length===
o)return a.map(r).join(" ");if(o<=3)return Array(o).fill(r(s)).join(" ")}return r(s)+(i>1?"...":"")});
var valueSyntax=(function(e,{
option:t,long:n,role:o}){const{maxValues:i,minValues:s,kind:r,attached:a,requireEquals:c,terminator:l}=t;if(o!=="name")return"";
if(i===0)return r==="count"?"...":"";const u=hasOptionalValue(t),f=placeholderOf(e,t,s===0&&!u);if(l)return` ${f} ${escapeControls(
l)}`;if(!a)return u?` [${f}]`:` ${f}`;const d=n||c?`=${f}`:f;return u?`[${d}]`:d});
var positionalSyntax=(function(e,t){const{passthrough:n,required:o}=t;if(!n)return placeholderOf(
e,t,!o);const i=`-- ${placeholderOf(e,t)}`;return o?i:`[${i}]`});
var ownSyntax=(function(e){const{parent:t,positionals:n}=e,o=e.groups.slice(
t?.groups.length).filter(r=>r.required&&isShown(r)&&argumentsOf(r).every(allowsCli)),i=r=>n.find(a=>r.members.includes(a)),
s=r=>o.some(a=>a.members.includes(r));return[...e.arguments.slice(t?.arguments.length).filter(r=>r.role==="option"&&r.required&&
!r.hidden&&allowsCli(r)).map(r=>memberSyntax(e,r)),...o.filter(r=>!i(r)).map(r=>groupSyntax(e,r)),...n.flatMap(r=>s(r)?o.
filter(a=>i(a)===r).map(a=>groupSyntax(e,a)):r.hidden?[]:[positionalSyntax(e,r)])]});
var callOf=(function(e,t){const n=e.aboveStandalone?.
path.length??-1;return[programNameOf(e),...ancestorsOf(e).slice(1).flatMap((o,i)=>[...i>n?t(o.parent):[],...isUnnamed(o)?
[]:[o.path[i]]])]});
var usageOf=(function(e){const{spec:t,spellings:n,passthrough:o}=e,i=messagesOf(e);if(t.usage)return t.usage.
replace(/^\s*usage:/i,"").trim();const s=callOf(e,ownSyntax);return n.all.some(({option:r})=>!r.hidden&&(!r.required||isWaived(
e,r)))&&s.push(`[${i.optionsPlaceholder}]`),s.push(...ownSyntax(e)),requiresCommand(e)?s.push(`<${i.commandPlaceholder}>`):
shownCommands(e).length>0&&s.push(`[${i.commandPlaceholder}]`),o&&!o.hidden&&!isWaived(e,o)&&s.push(positionalSyntax(e,o)),
s.join(" ")});
var showText=(function(e){const t=escapeControls(`${e}`);return/^$|\s/.test(t)?`"${t}"`:t});
var showChoices=(function({choiceList:e=[],
choiceAliases:t={}}){const n=groupBy(Object.keys(t),o=>t[o]);return e.map(o=>{const i=n.get(o)?.map(showText).join(", ");
return showText(o)+(i?` (${i})`:"")})});
var showValue=(function(e){const t=n=>Array.isArray(n)?n.some(t):typeof n=="symbol"||typeof n==
"function"||isRecord(n)&&(typeof n.toString!="function"||n.toString===Object.prototype.toString);return t(e)?void 0:showText(
String(e))});
var showItem=(function({format:e},t){try{return e?showText(e(t)):showValue(t)}catch{return}});
var showItems=(function(e,t){
const{map:n}=e,o=n?Object.keys(t):[],i=itemsOf(e,t)?.map((s,r)=>{const a=showItem(e,s);return a&&(n?`${showText(o[r])}=${a}`:
a)});return i?.includes(void 0)?void 0:i});
var defaultTexts=(function(e){const{default:t,defaultText:n}=e;return n!==void 0?n?[n]:[]:t==null||!t&&e.maxValues===0||t===
!1&&e.negatable||e.secret||typeof t=="function"?[]:showItems(e,t)??[]});
var bracketNotes=(function(e){
return e.flatMap(t=>t?[`[${oneLine(t)}]`]:[])});
var deprecationNote=(function(e,t){return t!==void 0&&messagesOf(e).deprecatedNote(
{advice:t})});
var argumentNotes=(function(e,t,n,o){const i=messagesOf(e),{min:s,max:r,arity:a,delimiter:c,variables:l}=t,u=t.role===
"option",f=defaultTexts(t),d=(t.implied??[]).filter(({target:h})=>isInHelp(h)&&!h.secret).flatMap(h=>impliedTexts(e,h)),
p=Array.isArray(a)?a[0]>1||a[1]<1/0:a>3;return bracketNotes([u&&t.required&&!isWaived(e,t)&&i.requiredNote,o.length>0&&i.
choicesNote({choices:o}),(s??r)!==void 0&&i.rangeNote({min:s,max:r}),p&&i.arityNote(arityOf(t)),u&&allowsCli(t)&&(t.multiple||
t.map)&&i.repeatableNote,c&&i.delimiterNote({delimiter:escapeControls(c)}),f.length>0&&i.defaultNote({values:f}),d.length>
0&&i.impliesNote({values:d}),l&&allowsCli(t)&&i.envNote({variables:[...l]}),t.cliOnly&&i.cliOnlyNote,n.length>0&&i.aliasesNote(
{aliases:n}),deprecationNote(e,t.deprecated)])});
var withColon=(function(e){return/[:\uff1a]$/.test(e)?e:`${e}:`});
var descriptionBlocks=(function(e,t){
const n=blocksOf(e??"");return t?firstParagraph(n):n});
var descriptionOf=(function(e,{description:t,kind:n}){const o=messagesOf(
e);return n==="help"?t??o.helpDescription:t??(n==="version"?o.versionDescription:"")});
var showsNegation=(function(e,t){const{negatable:n,
default:o}=t.option;return(n||o===!0||o===null)===!0&&hasNegation(e.spellings,t)});
var optionTermOf=(function(e,t){const n=t.find(
f=>f.role==="name"&&!f.long),o=t.find(f=>f.long),i=t.find(f=>f.role==="number"),s=t.find(f=>f.role==="negation"),r=o&&!s&&
showsNegation(e,o)?"[no-]":"",a=o??n,c=[n&&spell(n),o&&o.dashes+r+o.name],l=[a&&c.filter(Boolean).join(", ")+valueSyntax(
e,a),i&&spell(i)],u=[s&&spell(s),s&&o&&hasNegation(e.spellings,o)&&spell(o,!0)];return[[l,u].map(f=>f.filter(Boolean).join(
", ")).filter(Boolean).join(" / "),t.filter(f=>f.role==="name"&&f!==n&&f!==o)]});
var argumentRow=(function(e,t,n,o=spellingsOf(
e.spellings,t)){const{role:i,secret:s}=t,[r,a]=i==="option"?optionTermOf(e,o):[positionalSyntax(e,t),[]],c=o.filter(f=>f.
role==="name"),l=isRecord(t.choices)&&!n&&!s?Object.values(t.choices):[],u=s?[]:showChoices(t);return{argument:t,term:r,
startsWith:i!=="option"?void 0:c.length>0&&c.every(f=>f.long)?"long":"short",description:descriptionBlocks(descriptionOf(
e,t),n),notes:argumentNotes(e,t,a.map(f=>spell(f)),l.length>0?[]:u),choices:l.map((f,d)=>[u[d],`${f}`])}});
var variableRows=(function(e,t,n){
return t.filter(o=>!allowsCli(o)&&isInHelp(o)).map(o=>({...argumentRow(e,o,n),term:o.variables.join(", "),startsWith:void 0}))});
var commandRows=(function(e){const t=shownCommands(e).map(n=>commandRow(e,n));if(t.length>0&&hasHelpCommand(e)){
const n=blocksOf(messagesOf(e).helpCommandDescription);t.push({...commandRow(e,"help"),description:n})}return t});
var sectionsOf=(function(e,t){
const{spec:n,passthrough:o}=e,i=messagesOf(e),s=new Map,r=p=>{const h=p.replace(/:$/,"");return s.has(h)||s.set(h,[]),s.
get(h)},a=(p,h)=>{h.hidden||r(p).push(argumentRow(e,h,t))},c=r(i.commandsHeading),l=e.minPositionalWords>0&&standaloneKeysOf(
e).size===0;for(const p of commandRows(e)){const h=n.commands[p.term];if(h)r(h.heading??i.commandsHeading).push(p);else if(!l){
const m=[...s.values()].at(-1);(c.length>0?c:m).push(p)}}r(i.argumentsHeading),r(i.optionsHeading);const u=ancestorsOf(e).
flatMap(p=>p.positionals);for(const p of o?[...u,o]:u)isWaived(e,p)||a(p.heading??i.argumentsHeading,p);for(const p of spellingsByOption(
e.spellings).keys())isInherited(e,p)?p.global&&a(p.heading??i.globalOptionsHeading,p):a(p.heading??i.optionsHeading,p);const f=defaultChainOf(
e).slice(1).filter(isUnnamed),d=[...variableRows(e,e.arguments,t),...f.flatMap(p=>defaultRowsOf(p,t))];for(const p of d){
const{heading:h,role:m,cli:g}=p.argument??{},$=g===!1?i.environmentHeading:m==="option"?i.optionsHeading:m?i.argumentsHeading:
i.commandsHeading;r(h??$).push(p)}return[...s].filter(([,p])=>p.length>0).map(([p,h])=>({heading:p,rows:h}))});
var isInherited=(function(e,t){
return!isBuiltIn(t)&&ownerOf(e,t)!==e});
var defaultSectionsOf=(function(e,t){return defaultChainOf(e).slice(1).filter(n=>!isUnnamed(n)).map(n=>{const o=ancestorsOf(
n).slice(1).filter(i=>!isUnnamed(i)).map(i=>i.path.at(-1));return{heading:messagesOf(e).defaultCommandHeading({command:o.
join(" ")}),rows:defaultRowsOf(n,t)}}).filter(({rows:n})=>n.length>0)});
var layOutHelp=(function(e,t,n){
const{description:o,deprecated:i,examples:s=[],epilog:r}=e.spec,a=messagesOf(e),c=[...sectionsOf(e,t),...defaultSectionsOf(
e,t)],l=bracketNotes([deprecationNote(e,i)]),u=c.some(({rows:d})=>d.some(p=>p.startsWith==="short")),f=(d,p)=>[...fillLines(
wordsOf(withColon(d)),n.width).map(h=>n.paint("heading",h)),...p];return[wrap(descriptionBlocks(o,t),n.width,l),[layOutUsage(
a.usageLabel,usageOf(e),n)],...c.map(({heading:d,rows:p})=>f(d,layOutRows(p,u,n))),s.length?f(a.examplesHeading,layOutExamples(
s,n)):[],wrap(blocksOf(r??""),n.width)].filter(d=>d.length>0).map(d=>d.join(`
`)).join(`

`)});
var indent=(function(e,t){return t.map(n=>n&&" ".repeat(e)+n)});
var layOutRows=(function(e,t,n){const{width:o}=n,i=({startsWith:f})=>GAP.
length+(t&&f==="long"?4:0),s=f=>i(f)+columns(f.term)+GAP.length,r=e.map(s),a=r.filter(f=>f<=Math.max(o/2,30)),c=(a.length?
a:r).reduce((f,d)=>Math.max(f,d)),l=o-c<NARROWEST_DESCRIPTION,u=l?Math.min(10,Math.floor(o/4)):c;return e.flatMap(f=>{const d=i(
f),p=fillLines([f.term],o-d).map(g=>paintSyntax(g,n)),h=layOutDescription(f,o-u);if(l||s(f)>c||h.length===0)return[...indent(
d,p),...indent(u,h)];const m=" ".repeat(c-s(f)+GAP.length);return hangingIndent(" ".repeat(d)+p[0]+m,h,c)})});
var layOutDescription=(function(e,t){
const n=e.choices.map(([o,i])=>`- ${o}${i&&`: ${oneLine(i)}`}`);return[...wrap(e.description,t,e.notes),...wrap(blocksOf(
n.join(`
`)),t)]});
var findNegated=(function(e,t,n){if(!t.startsWith("no-",n))return;const o=findLongAt(e.spellings,t,n+3);return o&&
isNegatable(o)?o:void 0});
var findForm=(function(e,t,n){const o=findLongAt(e.spellings,t,n),i=o??findNegated(e,t,n);return i&&{
spelling:i,negated:!o}});
var findDefaultForm=(function(e,t,n){if(e.defaultCommand===void 0)return;const o=t.slice(n,nameEnd(t)),
i=defaultSpellingsOf(e),s=o.replace(/^no-/,"");if(!(!i.has(`--${o}`)&&!i.has(`--${s}`)))return findAnyForm(defaultChildOf(
e),t,n)});
var findAnyForm=(function(e,t,n){return findForm(e,t,n)??findDefaultForm(e,t,n)});
var findBySingleDash=(function(e,t){const n=findAnyForm(e,t,1);if(!n)return;const o=leadingShorts(e,t),i=o.find(({option:r})=>r.
shape==="exit");return(i?i.option!==n.spelling.option:splitsName(o,t.slice(0,nameEnd(t))))?n:void 0});
var findByPrefix=(function(e,t){
const{spellings:n}=e,o=[],i=t.replace(/^--?/,"");if(!e.gnu||i==="")return o;for(const s of i.startsWith("no-")?[!1,!0]:[
!1]){const r=new Set,a=s?i.slice(3):i;for(const c of n.all)!c.long||!c.name.startsWith(a)||s&&!hasNegation(n,c)||(r.has(
c.option)||o.push({spelling:c,negated:s}),r.add(c.option))}return o});
var isNumber=(function(e,t){const n=firstDigit(t);return n!==
void 0&&findShortAt(e.spellings,t,n)===void 0&&!(e.singleDash&&findForm(e,t,1))});
var isValueLike=(function(e,t){return!isDashed(
t)||isNumber(e,t)||isPhrase(t)&&findShortAt(e.spellings,t,1)===void 0});
var isDashedText=(function(e,t){return/^-+\s/.
test(t)&&!defaultChainOf(e).some(n=>n.gnu||n.collectsUnknown)});
var textsOf=(function({text:e,texts:t}){
return t??(e===void 0?[]:[e])});
var createUse=(function(e,t,n,o=!1,i=NO_WORD){const s=n[0];return{argument:e,source:t,spelling:void 0,
negated:o,index:i,textIndex:i,text:s,texts:n}});
var startsPasted=(function(e){
if(e.length<2||e.charCodeAt(0)<=127)return!1;const t=e.slice(0,letterEnd(e,0));return isPastedDash(t)||isInvisible(t)});
var plainFormOf=(function(e){
return e.replace(/[^ -~]/gu,t=>isPastedDash(t)?"-":isInvisible(t)?"":t)});
var findPasted=(function(e,t){const n=t.slice(0,nameEnd(
t)),o=plainFormOf(n),[,i,s=""]=/^(--?)([^]+)/.exec(o)??[],r=/^\u2212\.?\d/.test(t);if(o===n||!i||r)return;const a=findShorts(
e,`-${s}`),l=a?.map(h=>h.name).join("")===s?a.map(h=>({spelling:h,negated:!1})):void 0;if(l?.length===1)return l;const u=findAnyForm(
e,s,0);if(u)return[u];const f=defaultChainOf(e),d=/^\d+$/.test(s)&&f.find(h=>h.numberSpelling)?.numberSpelling;if(d)return[
{spelling:d,negated:!1}];const[p]=f.filter(h=>i==="--"||h.singleDash).flatMap(h=>findByPrefix(h,o));return p?[p]:i==="-"?
l:void 0});
var isFatal=(function(e){
const t=e?.code;return t==="unknown-option"||t==="ambiguous-option"||t==="unknown-command"||t==="too-long"});
var isFull=(function(e,t){
return e.length===MAX_FAULTS&&e[MAX_FAULTS-1].index<=t});
var report=(function(e,t){if(isFatal(e[0])||(isFatal(t)&&(e.length=0),
isFull(e,t.index)))return;const n=e.filter(({index:o})=>o<=t.index).length;e.splice(n,0,t),e.length=Math.min(e.length,MAX_FAULTS)});
var readValue=(function(e,t,n,o){const{argument:i}=t,{kind:s}=i;if(s==="string"&&i.choiceList===void 0)return o;if(s===
"converter"||s==="schema"){if(isFull(e.faults,n))return;const{value:a,refusal:c}=runConverter(e.command,i,o);return c?refuse(
e,t,n,o,c):a}if(s==="string")return findChoice(i,o)??refuse(e,t,n,o,"choice");if(s==="boolean")return readSwitch(o)??refuse(
e,t,n,o,"expectedBoolean");const r=readNumeric(i,o);return typeof r=="string"?refuse(e,t,n,o,r):r});
var formMeantBy=(function({argument:e,text:t,source:n}){if(!e.formWords||t===void 0)return;const o=(n==="env"?t.trim():
t).toLowerCase();return e.formWords.includes(o)?o==="true":void 0});
var readNumeric=(function(e,t){const{kind:n,choiceList:o}=e;
let i;return n==="bigint"?i=readBigint(t):n==="count"?i=readDigits(t)??"expectedCount":i=readDigits(t)??readNumber(t,n===
"integer"),o&&!isChoice(e,i)?"choice":typeof i=="string"||isInBounds(e,i)?i:"bounds"});
var readDigits=(function(e){let t=0;for(let n=0;n<
e.length;n++){const o=e.charCodeAt(n)-48;if(o<0||o>9)return;t=t*10+o}if(e!=="")return t>Number.MAX_SAFE_INTEGER?"expecte\
dSmallerNumber":t});
var warningsOf=(function(e,t){const{args:n,
command:o,entries:i,faults:s}=e,r=s.length===0,c=(o.commandKeys||i.some(l=>l.command.enteredByDefault))&&r&&misreadCommandWarning(
e);return[...c?[c]:[],...r&&n.some(isTrueOrFalse)?switchWordWarnings(e):[],...o.needsExtraChecks||i.some(l=>l.command.parent.
singleDash)?nearNameWarnings(e):[],...t.notices.length>0||o.hasDeprecations?wordWarnings(t):[]]});
var createEarlyExit=(function(e,{argument:t,spelling:n},o,i){const{kind:s,key:r,text:a=""}=t;
let c,l;if(s==="version")l=new EarlyExit(s,`${programNameOf(e)} ${e.version}`);else if(s==="interrupt")l=new EarlyExit(r,
typeof a=="function"?a():a);else{const u=n?.long===!1&&bestSpelling(e.spellings,t).long,f=d=>layOutHelp(e,u,d);l=new EarlyExit(
"help",f(i?.()??resolveLayout(o))),i||(c=f)}return setOrigin(l,{messages:messagesOf(e),help:c}),l});
var parseWidth=(function(e=""){return/^\d+$/.test(e)?Number(e):void 0});
var layoutFor=(function(e,t){const n=!t.
print&&isTerminal(e),o=a=>t.env?.[a]??(t.env&&t.print?void 0:readSetting(a)),i=t.width??Math.min(n&&terminalWidth(e)||parseWidth(
o("COLUMNS"))||80,MAX_WIDTH),s=o("FORCE_COLOR"),r=t.color??(s?s!=="0"&&s!=="false":n&&!o("NO_COLOR")&&o("TERM")!=="dumb");
return resolveLayout({width:i,color:r,styles:t.styles})});
var isExpected=(function(e){return e instanceof ParseError||e instanceof
ProgramError});
var usualEndingOf=(function(e,t,n){
const o=isExpected(e);if(!o&&!(e instanceof EarlyExit))return{outcome:e};const i=o?"stderr":"stdout",s=o?failureText(e,layoutFor(
i,t),n):originOf(e)?.help?.(layoutFor(i,t))??e.text,{exitCode:r}=e;return{outcome:e,output:{stream:i,text:s},exitCode:r,
command:n}});
var recordKeyOf=(function(e){return Object(e)===e?e:sharedState()});
var markAsPrinted=(function(e){const t=sharedState();
t.printedAt.set(recordKeyOf(e),++t.printedErrors)});
var watchPrintedErrors=(function(){const{printedErrors:e,printedAt:t}=sharedState();
return n=>(t.get(recordKeyOf(n))??0)>e});
var printEnding=(function({outcome:e,output:t,command:n},o){if(!t?.text)return!0;const{
stream:i,text:s}=t,r=s.endsWith(`
`)?s:`${s}
`;if(o.print)return o.print(i,r),!0;const a=print(i,r);if(a&&i==="stdout"){const{errorLabel:c,outputFailed:l}=originOf(e)?.
messages??n?.messages??english();print("stderr",`${c} ${l({reason:a})}
`)}return!a});
var endWith=(function(e,t){const{outcome:n,exitCode:o}=e,i=printEnding(e,t);throw o!==void 0&&((t.exit??exit)(o||
(i?0:1)),markAsPrinted(n)),n});
var flushAndEnd=(async function(e,t){!sharedState().hasHandlerStarted&&e.outcome instanceof EarlyExit&&
isFlushSlow()||await flush(),endWith(e,t)});
var wordCountFor=(function(e,t,n){
return Math.min(e.maxValues,t,Math.max(requiredWordsOf(e),t-n))});
var positionalUse=(function(e,t,n,o){return createUse(e,"cli",
t.slice(n,o),!1,n)});
var assignPositionals=(function({args:e,command:t,ranges:n,positionalWords:o,uses:i,faults:s}){let r=o,a=t.
minPositionalWords,c=0,l=n[0].start;for(let u=0;r>0;u++){const f=t.positionals[u];a-=requiredWordsOf(f);const d=wordCountFor(
f,r,a);r-=d;for(let p=d;p>0;){l===n[c].end&&(l=n[++c].start);const h=Math.min(n[c].end,l+p);i.push(positionalUse(f,e,l,h)),
p-=h-l,l=h}if(d>0&&d<f.minValues){const p=i.at(-1);report(s,{code:"missing-value",index:l-1,use:p,got:d})}}});
var createMatches=(function(e,t){
return{args:e,command:t,entries:[],uses:[],faults:[],unknown:[],exit:void 0,mode:"options",endOfOptionsAt:-1,helpCommand:void 0,
ranges:[],positionalWords:0,unfinishedOption:void 0}});
var enterDefault=(function(e,t){return e.command.
defaultCommand===void 0?!1:(enter(e,defaultChildOf(e.command),t),!0)});
var enterAllDefaults=(function(e,t){enterDefault(e,t)&&enterAllDefaults(
e,t)});
var assignPending=(function(e){e.ranges.length>0&&assignPositionals(e)});
var refuseOption=(function(e,t,n,o,i=n.slice(0,nameEnd(
n))){const{command:s,faults:r,unknown:a}=e;return s.collectsUnknown?a.push({kind:"option",index:t,text:n}):report(r,{code:"\
unknown-option",index:t,command:s,typed:i,meant:o}),t+1});
var matchPlain=(function(e,t,n){const{command:o}=e;if(e.mode==="options"&&startsPasted(
n)){if(refuseNonCliOption(e,t,plainFormOf(n)))return t+1;const s=findPasted(o,n);if(s)return refuseOption(e,t,n,s)}if(o.
commandKeys&&takeCommand(e,t,n))return t+1;if(e.helpCommand)return defaultChainOf(o).slice(1).some(r=>r.commandKeys?.has(
n))?(enterDefault(e,t),t):refuseCommand(e,o,t);const i=e.positionalWords<o.maxPositionalWords;return o.stopEarly&&e.mode===
"options"&&(i||o.defaultCommand===void 0)&&(e.mode="stopped-early"),i?takePositionals(e,t):enterDefault(e,t)?t:refuseSurplus(
e,t)});
var takePositionals=(function(e,t){const{args:n,command:o}=e,i=Math.min(n.length,t+o.maxPositionalWords-
e.positionalWords);let s=e.mode==="options"?t+1:i;if(o.commandKeys===void 0)for(;s<i&&!isDashed(n[s])&&!startsPasted(n[s]);)
s++;return e.ranges.push({start:t,end:s}),e.positionalWords+=s-t,o.needsExtraChecks&&e.mode==="options"&&e.positionalWords>=
o.unlimitedFrom&&o.positionals.at(-1).hyphenValues&&(e.mode="stopped-early"),s});
var takeOption=(function(e,t,n,o,i,s=!0){const{args:r,command:a,faults:c}=e,
{option:l}=t,u=r[o],f=i<u.length,d=t.dropsEquals&&hasEquals(u,i),p={argument:l,source:"cli",spelling:t,negated:n,index:o,
textIndex:f?o:o+1,text:f?u.slice(d?i+1:i):void 0,texts:void 0};e.uses.push(p);let h=o+1;if(n||l.shape==="exit")return f?
report(c,{code:"unexpected-value",index:o,use:p}):!n&&!e.isLenient&&(e.exit=p),h;if(!d){if(l.terminator)return takeUntilTerminator(
e,p);if(f&&l.requireEquals&&t.role==="name")return refuseWithoutEquals(e,p)}if(a.booleanWords&&s&&!f&&l.kind==="boolean"&&
isTrueOrFalse(r[h]))return p.text=r[h],h+1;const{minValues:m,maxValues:g}=l;let $=f?1:0;const v=d||l.attached?$:g;for(;$<
v&&h<r.length;$++,h++){const y=r[h];if(isDashed(y)&&!takesDashed(a,t,y,$))break;$===0?p.text=y:$===1?p.texts=[p.text,y]:
p.texts.push(y)}return $<v&&h===r.length&&(e.unfinishedOption=p),$>=m?h:refuseValue(e,p,$,h,!d&&h<r.length)});
var matchLong=(function(e,t,n,o){const i=findLongAt(e.command.spellings,n,o);return i?takeOption(e,i,!1,t,o+i.
name.length):matchOtherLong(e,t,n,o)});
var matchOtherLong=(function(e,t,n,o){const{command:i}=e;if(n===END_OF_OPTIONS)return endOptions(
e,t);if(isDashedText(i,n))return matchPlain(e,t,n);const s=nameEnd(n),r=findNegated(i,n,o);if(r)return takeOption(e,r,!0,
t,s);const a=n.slice(0,s),[c,l]=findByPrefix(i,a);return c&&findDefaultForm(i,n,o)?(enterDefault(e,t),t):l?(report(e.faults,
{code:"ambiguous-option",index:t,command:i,typed:a}),t+1):c?takeOption(e,c.spelling,c.negated,t,s):enterDefault(e,t)?t:refuseOption(
e,t,n,findPasted(i,n))});
var matchCluster=(function(e,t,n){const o=n.length>2&&!e.command.gnu?findBySingleDash(e.command,n):void 0;
if(o)return enterAllDefaults(e,t),refuseOption(e,t,n,[o]);let i=1,s;for(;i<n.length&&e.exit===void 0;){const r=findShortAt(
e.command.spellings,n,i);if(r===void 0){if(isDashedText(e.command,n))return matchPlain(e,t,n);if(enterDefault(e,t))continue;
const u=`-${n.slice(i)}`,f=`-${n.slice(i,letterEnd(n,i))}`,d=findPasted(e.command,n);return refuseOption(e,t,u,d,d?n.slice(
0,nameEnd(n)):f)}i+=r.name.length;const{shape:a,kind:c}=r.option;if(a==="exit"&&c!=="interrupt"&&i<n.length&&(s??=cancelsHelp(
e.command,n),s))continue;const l=r.role==="negation";if(i===n.length||r.takesRest||r.dropsEquals&&hasEquals(n,i))return takeOption(
e,r,l,t,i);takeOption(e,r,l,t,n.length,!1)}return t+1});
var nextTakesDashes=(function({
command:e,helpCommand:t,positionalWords:n}){if(t)return!1;let o=0;for(const{positionals:i}of defaultChainOf(e))for(const{
maxValues:s,hyphenValues:r}of i)if(o+=s,o>n)return!!r;return!1});
var match=(function(e,t){const n=matchSoFar(e,t);return n.exit??=n.helpCommand,n.exit&&
n.exit.argument.kind!=="interrupt"&&n.faults[0]?.code==="unknown-command"&&(n.exit=void 0),n.exit||enterAllDefaults(n,e.
length),assignPending(n),n});
var matchSoFar=(function(e,t){const n=createMatches(e,t);return checkWords(e)?matchWords(n,0,e.length):
report(n.faults,{code:"too-long",index:MAX_WORDS}),n});
var matchWords=(function(e,t,n){let o=t;for(;o<n&&e.exit===void 0;){const i=e.
args[o];e.mode!=="options"||!isDashed(i)?o=matchPlain(e,o,i):e.command.needsExtraChecks?o=matchWithExtraChecks(e,o,i)??matchDashed(
e,o,i):o=matchDashed(e,o,i)}return o});
var matchDashed=(function(e,t,n){return isLong(n)?matchLong(e,t,n,2):!e.command.gnu&&isNumber(
e.command,n)?matchPlain(e,t,n):matchCluster(e,t,n)});
var createParse=(function(e,t=[]){return{command:e,
values:{...e.emptyResult},given:new Array(e.arguments.length),faults:t,notices:[],computed:void 0}});
var sourcesOf=(function({command:e,
given:t}){const n={};for(const{id:o,key:i,shape:s}of e.arguments)s!=="exit"&&(n[i]=t[o]?.source??"default");return n});
var convert=(function(e){
const{command:t,faults:n,uses:o,unknown:i}=e,s=createParse(t,n);for(let r=0;r<o.length;r++)apply(s,o[r]);return t.hasUnknown&&
(s.values.unknown=i.map(({text:r})=>r)),s});
var apply=(function(e,t){const{argument:n}=t,{id:o,key:i,shape:s}=n;if(s==="exit")return;
const r=e.given[o],a=r!==void 0;e.given[o]=t,a&&n.refusesRepeat&&report(e.faults,{code:"repeated-option",index:t.index,use:t}),
t.negated?e.values[i]=negatedValue(n):s==="single"?e.values[i]=readSingle(e,t,a):s==="map"?(a||(e.values[i]={}),addPairs(
e,t)):addItems(e,t,r)});
var addItems=(function(e,t,n){const{key:o,shape:i,multiple:s,role:r}=t.argument,a=readItems(e,t),c=i===
"tuples"?[a]:a;if(n&&(s||r==="positional")){let l=e.values[o];l===n.texts&&(l=l.slice());for(const u of c)l.push(u);e.values[o]=
l}else e.values[o]=c});
var readSingle=(function(e,t,n){const{argument:o,text:i}=t;if(i!==void 0){const s=formMeantBy(t);if(s===
void 0)return readValue(e,t,t.textIndex,i);if(!s)return!1}return o.kind==="boolean"?!0:o.kind==="count"?countUp(e,t,n):copyItem(
o.implicit)});
var countUp=(function(e,t,n){const{argument:o}=t,s=(n?e.values[o.key]:defaultOf(e,o))??0,{max:r=Number.MAX_SAFE_INTEGER}=o;
if(s+1>r&&(s<=r||!n)){const a=o.max===void 0?"expectedSmallerNumber":"bounds";refuse(e,t,t.index,`${s+1}`,a)}return s+1});
var readItems=(function(e,t){const n=textsOf(t),{kind:o,choiceList:i,delimiter:s,implicit:r}=t.argument;return n.
length===0?r===void 0?[]:[r].flat().map(copyItem):o==="string"&&!i&&!s?n:readTexts(e,t,n)});
var defaultOf=(function(e,t){const{default:n,
shape:o}=t;if(typeof n=="function"){const i=e.computed??=new Map;return i.has(t)||i.set(t,n()),i.get(t)}return n===void 0?
isCollected(t)?o==="map"?{}:[]:void 0:copyResult(t,n)});
var givenByWords=(function(e,t){const n=createParse(
e);for(const o of t)o.argument.shape!=="exit"&&(n.given[o.argument.id]=o);return e.hasImplications&&applyImplications(n,
t),n.given});
var checkRules=(function(e){const{withRules:t,
groups:n}=e.command;requiresCommand(e.command)&&report(e.faults,{code:"missing-command",index:NO_WORD});for(const o of t)
checkArgument(e,o);for(const o of n)checkGroup(e,o)});
var completeValues=(function(e){const{command:{withFreshDefault:t,groups:n},
given:o,values:i}=e;for(const s of t)o[s.id]||(i[s.key]=defaultOf(e,s));for(const s of n)i[s.key]=valueOf(e,s)});
var checkArgument=(function(e,t){
const{command:n,given:o}=e,{required:i,requiredUnless:s,requiredIf:r}=t,a=o[t.id];a&&(t.kind==="count"&&checkCount(e,a),
checkRelations(e,t)),!(a&&!a.isEmpty||isWaived(n,t))&&(i?reportMissing(e,t,{rule:"required"}):s?.every(c=>!activeUseOf(e.
given,findNamed(n,c)))?reportMissing(e,t,{rule:"requiredUnless"}):r&&hasValues(e,r)&&reportMissing(e,t,{rule:"requiredIf",
given:o}))});
var checkRelations=(function(e,t){const{command:n,given:o}=e,i=(t.requires||t.conflicts)&&activeUseOf(
o,t);if(!i)return;for(const r of t.requires??[]){const a=findNamed(n,r);activeUseOf(e.given,a)||reportMissing(e,a,{rule:"\
requires",by:i})}const s=r=>argumentsOf(r).flatMap(a=>activeUseOf(o,a)??[]);for(const r of t.conflicts??[]){const a=s(findNamed(
n,r));for(const c of s(t)){const l=a.find(u=>u!==c&&!implies(c,u)&&!implies(u,c));l&&reportConflict(e,c,l)}}});
var applySources=(function(e,t){const{env:n,config:o,configs:i}=t;e.command.withEnv.length>0&&applySource(
e,s=>applyEnv(e,s,n,apply)),(o!==void 0||i!==void 0)&&applyConfig(e,t)});
var endingOf=(function(e,t){
const{error:n,command:o}=e;return t.onError&&!(n instanceof EarlyExit)&&n?.name!=="SpecError"?askOnError(e,t):usualEndingOf(
n,t,o)});
var printWarnings=(function(e,t,n,o){const i=t.findIndex(l=>`${l}`.includes("\uFFFD"))+1;if(i===0&&n.length===0)return;const s=messagesOf(
e),r=i>0?[s.invalidEncoding({position:i}),...n]:n,a=layoutFor("stderr",o).paint("error",s.warningLabel),c=r.map(l=>`${a}\
 ${l}
`).join("");(o.print??print)("stderr",c)});
var checkAll=(function(e,t){const{command:n,exit:o,faults:i}=e;if(o)throw createEarlyExit(
n,o,t);if(i.length>0&&isFatal(i[0]))throw errorOf(e);const s=convert(e);n.hasImplications&&applyImplications(s,e.uses);try{
applySources(s,t),checkRules(s)}catch(r){if(i.length===0||r instanceof SpecError)throw r}return s});
var finish=(function(e,t){if(t.
faults.length>0)throw errorOf(e,t.notices);return completeValues(t),t.values});
var run=(function(e,t){let n=[];try{const o=checkAll(
e,t);return n=warningsOf(e,o),finish(e,o),{parse:o,warnings:n}}catch(o){if(o instanceof ParseError)return{error:o,warnings:n};
throw o}});
var parseAndWarn=(function(e,t,n){const o=match(e,t);if(o.exit&&!n.exit){const{command:s,exit:r}=o;throw createEarlyExit(
s,r,n,()=>layoutFor("stdout",n))}const i=run(o,n);if(printWarnings(t,e,i.warnings,n),i.error)throw i.error;return i.parse});
var sourcesAndOrigins=(function(e,{configs:t}){const n=sourcesOf(e);return t===void 0?{sources:n}:{sources:n,origins:originsOf(
e)}});
var offerOf=(function(e){return{entries:e,lead:""}});
var menuLine=(function(e){
return e.map(({text:t})=>plainText(oneLine(t))).join(" ").replace(/\s+/g," ").trim()});
var isUnfinished=(function(e){return e.endsWith(
"=")||e.endsWith("/")});
var mergeOffers=(function(e){const t=new Map;for(const r of e.flatMap(a=>a.entries))t.has(r.value)||t.set(r.value,
r);const n=e.filter(({paths:r})=>r==="file"),o=n[0]??e.find(({paths:r})=>r)??e.find(({entries:r,lead:a})=>a&&r.length>0),
i=o?.lead??"",s=n.length>0&&n.every(({extensions:r})=>r?.length);return{entries:[...t.values()].filter(({value:r})=>r.startsWith(
i)),lead:i,paths:o?.paths,extensions:s?n.flatMap(r=>r.extensions):void 0,ignoreCase:e.some(({ignoreCase:r})=>r)}});
var availabilityIn=(function(e,t){
const n=[...t.uses];t.positionalWords>0&&assignPositionals({...t,uses:n,faults:[]});const o=givenByWords(e,n),i=o.filter(
l=>!!l&&!isOff(l)),s=excludedUses(e,i,"conflict"),r=excludedUses(e,i,"replace"),a=({id:l})=>o[l]!==void 0&&!o[l]?.impliedBy;
return{isUsed:a,wouldConflict:l=>{const u=[l],f=new Set;for(const{target:d,off:p}of l.implied??[])a(d)||(p?f.add(o[d.id]):
u.push(d));for(const d of u.flatMap(r))f.add(d);return f.delete(void 0),u.flatMap(s).some(d=>!f.has(d)&&!f.has(d.impliedBy))}}});
var excludedUses=(function(e,t,n){const o=new Map;
for(const i of t){const s=exclusionsOf(e,i.argument).filter(r=>effectOf(r)===n).flatMap(excludedBy);for(const r of s)r!==
i.argument&&addTo(o,r,i)}return i=>o.get(i)??[]});
var offerFor=(async function(e,t,n){const o=compile(
t);if(!checkWords(e))return offerOf([]);const i=matchSoFar(e.slice(0,-1),o);if(i.exit||i.faults[0]?.code==="unknown-comm\
and")return offerOf([]);const s={root:o,before:i,word:e.at(-1)??"",filter:n};return mergeOffers(await Promise.all(offersAt(
s)))});
var offersAt=(function(e){const{before:t,word:n,filter:o}=e,{command:i,mode:s,unfinishedOption:r}=t;if(r){const{argument:a}=r,
c=()=>valueOffer(a,"",n,o,completionContext(t));if(textsOf(r).length===a.maxValues){const u=pickName([a.terminator],e);return[
offerOf(u===void 0?[]:[{value:u,description:"",kind:"value"}])]}const l=r.spelling.takesAnyWord;if(l||textsOf(r).length<
a.minValues)return l||isValueLike(i,n)?[c()]:[];if(!n.startsWith("-"))return[c()];if(isValueLike(i,n))return[c(),optionOffer(
e)]}if(t.helpCommand)return[offerOf(commandEntries(e))];if(s==="options"&&isDashed(n)){const a=attachedValueOffer(e),c=defaultChainOf(
i).some(l=>l.singleDash);if(a)return c&&!n.includes("=")?[a,optionOffer(e)]:[a];if(nextTakesDashes(t))return[optionOffer(
e),...plainWordOffers(e)];if(!isValueLike(i,n)||c)return[optionOffer(e),...isValueLike(i,n)?plainWordOffers(e):[]]}return plainWordOffers(
e)});
var attachedValueOffer=(function({
root:e,before:t,word:n,filter:o}){const{uses:i,command:s}=matchSoFar([...t.args,n],e),r=i.filter(({argument:p})=>p.role===
"option").at(-1);if(r?.index!==t.args.length)return;const{argument:a,negated:c}=r,l=!r.spelling.long&&!c&&needsAttachedValue(
a)&&!a.requireEquals,u=r.text??(l?"":void 0);if(u===void 0)return;if(c)return offerOf([]);const f=n.slice(0,n.length-u.length),
d=completionContext(t,{command:s});return valueOffer(a,f,u,o,d)});
var needsAttachedValue=(function({attached:e,minValues:t}){return!!e&&
t>0});
var pickName=(function(e,{word:t,filter:n}){return e.find(o=>o.startsWith(t))??(n==="shell"?e[0]:void 0)});
var optionOffer=(function(e){
return offerOf(defaultChainOf(e.before.command).flatMap(t=>optionEntries(t,e)))});
var optionEntries=(function(e,t){const{isUsed:n,
wouldConflict:o}=availabilityIn(e,t.before);return[...spellingsByOption(e.spellings)].flatMap(([s,r])=>{const a=isCollected(
s)||s.kind==="count";if(s.hidden||n(s)&&!a)return[];const[c,l,...u]=optionForms(e,r,t.word).map(h=>pickName(h,t)),d=[...(c??
l)!==void 0&&!o(s)?[c,l]:[],...u].filter(h=>h!==void 0);if(d.length===0)return[];const p=menuLine(descriptionBlocks(descriptionOf(
e,s),!0));return d.map(h=>({value:h,description:p,kind:"name"}))})});
var optionForms=(function(e,t,n){const o=t.filter(({long:c})=>c),
i=t.filter(({long:c,role:l})=>!c&&l==="name"),s=o.filter(c=>/^--?no/.test(n)?hasNegation(e.spellings,c):showsNegation(e,
c)),r=c=>isLong(n)?{...c,dashes:"--"}:c,a=c=>needsAttachedValue(c.option)?valuePrefixOf(c):spell(c);return[i.map(a),o.map(
r).map(a),t.filter(({role:c})=>c==="negation").map(c=>spell(c)),s.map(c=>spell(r(c),!0))]});
var isPrintable=(function(e){return![...e].some(isControl)});
var printableOffer=(async function(e,t,n){const o=await offerFor(e,t,n);if(!isPrintable(o.lead))return{entries:[],lead:""};const i=o.
entries.filter(({value:s})=>s&&isPrintable(s));return{...o,entries:i}});
var tagFor=(function(e){return isUnfinished(e)?"part":"\
word"});
var markedAnswer=(function(e){const t=e.map(n=>n.join("	"));return["",START_MARK,...t,END_MARK,
""].join(`
`)});
var quoteForBash=(function(e,t){if(!t)return e.
replace(/[^\w%+,./:=@\u0080-\uffff-]/g,"\\$&");const n=t.at(-1),o=t==="'"?e.replaceAll("'","'\\''"):t==='"'?e.replace(/[$`"\\]/g,
"\\$&").replaceAll("!",'"\\!"'):e.replace(/['\\]/g,"\\$&");return(o.startsWith(n)?n:"")+o+(o.endsWith(n)?n:"")});
var splitLine=(function(e,t=!1){
const n=[];let o=[],i=0,s="",r=0,a=!1,c=!1;const l=()=>o.map(m=>m.character).join(""),u=m=>{m>i&&(a||n.push(l()),a=!1),o=
[],i=m+1};for(let m=0;m<e.length;m++){const g=e[m],$=e[m+1]??"",v=substitutionEnd(e,m,s,t);if(v!==void 0){for(c=v>e.length;m<
Math.min(v,e.length);m++)o.push({character:e[m],at:m,quoting:"$("});m--}else if(s&&g===s.at(-1))s="";else if(g==="\\"&&isEscapable(
$,s,t)){if(m++,$===`
`&&i===m-1&&(i=m+1),$===`
`||$==="")continue;const b=s==="$'"||t&&!s?`
	\r`["ntr".indexOf($)]:void 0;o.push({character:b??$,at:m,quoting:"\\"})}else s?o.push({character:g,at:m,quoting:s}):g+$===
"$'"&&!t?(s="$'",m++,r=m+1):g==="'"||g==='"'?(s=g,r=m+1):g==="<"||g===">"?(/^(?:\d+|&)$/.test(e.slice(i,m))&&(i=m),u(m),
a=!0):` 	
`.includes(g)?u(m):o.push({character:g,at:m,quoting:""})}const f=l(),d=o[f.search(/\$\{?\w*$/)],p=c||!!d&&startsExpansion(
d),h=n.findIndex(m=>!/^\w+=/.test(m));return{words:[...n.slice(h+1),f],typed:o,wordStart:i,quote:s,quoteStart:r,redirected:a,
expanding:p}});
var substitutionEnd=(function(e,t,n,o){if(n.endsWith("'"))return;const i=e.slice(t,t+2);if(i[0]==="`"&&
!o)return e.indexOf("`",t+1)+1||1/0;if(!(i==="$("||!n&&(o?i[0]==="(":/^[<>]\(/.test(i))))return;const r=/\\[^]|'[^']*'|"[^"]*"|[()]/g;
r.lastIndex=t;let a=0;for(const{0:c,index:l}of e.matchAll(r))if(c==="("&&a++,c===")"&&a--,c===")"&&a===0)return l+1;return 1/0});
var replacedStart=(function(e,t){if(e.quote)return e.quoteStart;const n=e.typed.filter(({character:o,quoting:i})=>!i&&t.includes(
o)).at(-1);return n?"@$".includes(n.character)?n.at:n.at+1:e.wordStart});
var answerBash=(async function([e="",t=""],n){const o=splitLine(
e),{words:i,typed:s,quote:r}=o,a=replacedStart(o,t),c=e.slice(a);if(o.redirected||o.expanding||!isPrintable(c))return[SHELL_DEFAULT];
const l=await printableOffer(i,n,"prefix"),u=s.filter(({at:h})=>h<a).length,f=[["replaced",c,r.slice(-1)],...l.entries.map(
({value:h})=>[tagFor(h),quoteForBash(h.slice(u),r)])];if(!l.paths)return f;u===l.lead.length&&f.push(l.paths==="file"?SHELL_DEFAULT:
["dirnames"]);const d=s.slice(l.lead.length),p=d.map(h=>`\\'"$`.includes(h.character)&&!startsExpansion(h)?`\\${h.character}`:
h.character);return[...f,stemRecord(c,r==="'",d.length),...pathRecords(l,p.join(""))]});
var isRequest=(function(e){return`${e[0]}`.startsWith("--__complete=")});
var answerRequest=(async function(e,t){
return new EarlyExit("completion",await answerTo(e,t))});
var answerTo=(async function(e,t){const[n,o="",...i]=e;if(n==="--__com\
plete=1")return await answerProtocol1(e.slice(1),t);const s=new Map([["bash",answerBash],["zsh",answerZsh],["fish",answerFish],
["nushell",answerNushell],["elvish",answerElvish],["powershell",answerPowerShell]]).get(o);return n!==REQUEST||!s?"":markedAnswer(
await s(i,t))});
var findHandler=(function(e,t){const n=t.path.join(" ");return isRecord(e)&&n in e&&(Object.hasOwn(e,n)||!(n in
Object.prototype))?e[n]:t.parent||t.commandKeys?void 0:e});
var loadHandler=(async function(e,t){const n=findHandler(e,t);if(typeof n==
"function")return n.bind(e);const o=t.parent?`the command ${quote(t.path.join(" "))}`:"the root command";if(n===void 0)throw new TypeError(
`${o} has no handler`);if(!isRecord(n)||typeof n.load!="function")throw new TypeError(`the handler of ${o} must be a fun\
ction, or an object with a 'load' function`);const i=(await n.load())?.default;if(typeof i=="function")return i;if(typeof i?.
default=="function")return i.default;throw new TypeError(`the module loaded for ${o} must have a function as its default\
 export`)});
var runCommand=(async function(e,t,n,o){const i=o.args??programArgs(),s=watchPrintedErrors();let r=compile(e),a;try{if(isRequest(
i))throw await answerRequest(i,e);const c=parseAndWarn(i,r,o);r=c.command,a=c.values,sharedState().hasHandlerStarted=!0;
const l=await loadHandler(n,r),u=sourcesAndOrigins(c,o);if(!t)return await l(a,u);const f=await t(a,{...u}),d={...u,app:f};
return await withApp(f,()=>l(a,d))}catch(c){const l={error:c,args:i,command:r,values:a},u=s(c)?{outcome:c}:endingOf(l,isRequest(
i)?{...o,onError:void 0}:o);return await flushAndEnd(u,o)}});
var runProgram=(async function(e,t,n={}){return await runCommand(e,
void 0,t,n)});
var ECHO_LIMIT=80,REASON_LIMIT=400;
function isInvisible(e){return"\xAD\u200B\u2060\uFEFF".
includes(e)||e>"\u0600"&&isControl(e)}function escapeCharacter(e){const t=`	
\r`.indexOf(e);return t>=0?`\\${"tnr"[t]}`:`\\u${e.charCodeAt(0).toString(16).padStart(4,"0")}`}
function echo(e,t=ECHO_LIMIT){let n="",o=0;for(const i of e){
const s=!isControl(i)&&!isInvisible(i),r=s?i:escapeCharacter(i);if(o+=s?1:r.length,o>t)return`${n}\u2026`;n+=r}return n}
function echoLines(e){return e.split(`
`).map(t=>echo(t,1/0)).join(`
`)}function quote(e){return`'${echo(e)}'`}function echoMessage(e,t){const n=e?.message??e;if(typeof n!="string")return"";
const o=echo(t),i=(o===t?n:n.split(t).join(o)).split(`
`,REASON_LIMIT).map(s=>s.trim());return echo(i.join(" "),REASON_LIMIT)}function echoReason(e,t){const n=echoMessage(e,t);
return n&&`: ${n}`}var ParseError=class extends Error{name="ParseError";problems;code;command;usage;helpCommand;exitCode=2;constructor(e,t={}){
super(e.map(n=>n.message).join(`
`),t),this.problems=e,this.code=e[0]?.code??"custom",this.command=t.command,this.usage=t.usage??"",this.helpCommand=t.helpCommand,
addMark(this,"ParseError")}static[Symbol.hasInstance](e){return super[Symbol.hasInstance](e)||this===ParseError&&hasMark(
e,"ParseError")}},EarlyExit=class extends Error{name="EarlyExit";reason;text;exitCode=0;constructor(e,t){super(t),this.reason=
e,this.text=t,addMark(this,"EarlyExit")}static[Symbol.hasInstance](e){return super[Symbol.hasInstance](e)||this===EarlyExit&&
hasMark(e,"EarlyExit")}},ProgramError=class extends Error{name="ProgramError";exitCode;tip;constructor(e,t={}){const{tip:n}=t,
o=t.exitCode??1;if(super(echoLines(`${e}`),t),!isExitCode(o)||o===0)throw new RangeError(`'exitCode' must be a whole num\
ber from 1 to 255, not ${o}`);this.exitCode=o,this.tip=n&&echoLines(n),addMark(this,"ProgramError")}static[Symbol.hasInstance](e){
return super[Symbol.hasInstance](e)||this===ProgramError&&hasMark(e,"ProgramError")}},SpecError=class extends Error{name="\
SpecError"},MARK=Symbol.for("@x/argparse");
function isExitCode(e){return Number.isInteger(e)&&e>=0&&e<=255}
function isPlainObject(e){return isRecord(e)&&Object.getPrototypeOf(e)===Object.prototype}
function isEqual(e,t){if(Object.is(e,t))return!0;if(!(Array.isArray(e)?Array.isArray(t):isPlainObject(e)&&isPlainObject(
t)))return!1;const o=Object.entries(e);return o.length===Object.keys(t).length&&o.every(([i,s])=>Object.hasOwn(t,i)&&isEqual(
s,t[i]))}
var DASH=45,DOT=46,EQUALS=61,END_OF_OPTIONS="--",MAX_WORDS=2e6;
function letterEnd(e,t){return e.codePointAt(t)>65535?t+2:t+1}
function attachedValue(e,t){if(t!==e.length)return e.slice(hasEquals(e,t)?t+1:t)}
var PASTED_DASHES="\u2010\u2011\u2012\u2013\u2014\u2015\u2212\uFE58\uFE63\uFF0D";function isPastedDash(e){return PASTED_DASHES.
includes(e)}function readSwitch(e){const t=e.toLowerCase();if(["true","yes","on","1"].includes(t))return!0;if(["false","\
no","off","0"].includes(t))return!1}function namePartOf(e){return e.split(/[=:\s]/,1)[0]}
function indexChoices({choiceList:e=[],choiceAliases:t={},ignoreCase:n}){const o=[...e.map(s=>[s,s]),
...Object.entries(t)],i=n?o.map(([s,r])=>[`${s}`.toLowerCase(),r]).reverse():[];return{exact:new Map(o),folded:new Map(i)}}
function isChoice(e,t){const{exact:n}=e.choiceIndex??=indexChoices(e);return t!==void 0&&n.get(t)===t}function findChoice(e,t){
const{exact:n,folded:o}=e.choiceIndex??=indexChoices(e);return n.get(t)??o.get(t.toLowerCase())}function joinList(e,t,n=0){
const o=n>0?[...e,`${n} more`]:e;return o.length<2?o.join(""):`${o.slice(0,-1).join(", ")} ${t} ${o.at(-1)}`}function joinQuoted(e,t,n){
return joinList(e.map(o=>`'${o}'`),t,n)}function optional(e,t){return t&&e+t}function formatRange({min:e,max:t}){return e===
void 0?`at most ${t}`:t===void 0?`at least ${e}`:`${e} to ${t}`}function formatArity({min:e,max:t}){return e===t?t===1?"\
a value":`${t} values`:`${e} ${t===1/0?"or more":`to ${t}`} values`}function formatPosition(e){return`at position ${e.position}\
 (not shown, as it may be secret)`}function formatKey({path:e}){return`the config key '${e}'`}function formatMisread({command:e},t){
return`'${e}' is a command, but was read as ${t}`}var texts;
function isConverted({
kind:e}){return e==="converter"||e==="schema"}
function findNamed(e,t){
return e.byKey??=new Map([...e.arguments,...e.groups].map(n=>[n.key,n])),e.byKey.get(t)}
function argumentsOf(e){return e.role==="group"?e.members.flatMap(argumentsOf):
[e]}function isShown(e){return e.role==="group"?e.members.some(isShown):!e.hidden}
function isInHelp(e){return!e.
hidden&&(allowsCli(e)||!!e.variables)}
function isLower(e,t){return e.
charAt(t)!==e.charAt(t).toUpperCase()}
function variableSuffixOf(e,t){return(longNameOf(e,t)??e).toUpperCase().replace(
/[-.]/g,"_")}

function snakeCase(e){return e.replaceAll(
"-","_")}var MAX_EDITS=3,PREFIX_SCORE=1.5;function editDistance(e,t,n){if(Math.abs(e.length-t.length)>n)return 1/0;let o=[],
i=[];for(let s=0;s<=t.length;s++)i[s]=s;for(let s=1;s<=e.length;s++){const r=[s];let a=s;for(let c=1;c<=t.length;c++){const l=s>
1&&c>1&&e[s-1]===t[c-2]&&e[s-2]===t[c-1];r[c]=Math.min(i[c]+1,r[c-1]+1,i[c-1]+(e[s-1]===t[c-1]?0:1),l?o[c-2]+1:s+c),a=Math.
min(a,r[c])}if(a>n)return 1/0;o=i,i=r}return i[t.length]>n?1/0:i[t.length]}function withoutNegation(e){return e.replace(
/^(?:non?[-_]|no|un|in|de|dis(?!able))/,"").replace(/^disable/,"enable").replace(/^without/,"with").replace(/^exclude/,"\
include")}function areOpposites(e,t,n){return editDistance(withoutNegation(e),t,n)<n||editDistance(e,withoutNegation(t),
n)<n}function suggest(e,t){const n=e.toLowerCase();let o,i=1/0;for(const s of t){const r=s.toLowerCase(),a=Math.floor(Math.
max(r.length,n.length)/3)||(n[0]===r[0]?1:0);let c=editDistance(n,r,Math.min(a,MAX_EDITS));c<i&&areOpposites(n,r,c)||(n&&
r.startsWith(n)&&(c=Math.min(c,PREFIX_SCORE)),c<i&&(i=c,o=s))}return o}function findByPart(e,t){const n=i=>`-${i.toLowerCase().
replace(/[._]/g,"-")}-`,o=n(e);return t.find(i=>n(i).includes(o)&&!/^-(?:no|skip|disable|without|exclude|dry)-/.test(n(i)))}
function fail({path:e,role:t,key:n},o){const i=e.length>0?`command ${quote(e.join(" "))}`:"the root command",s=t?`${t} ${quote(
n)} of `:"";throw new SpecError(`${s}${i}: ${o}`)}function withSuggestion(e,t,n){const o=suggest(t,n);return o===void 0?
e:`${e}; did you mean '${o}'?`}function failUndeclared(e,t,n,o){const i=`'${t}' names ${quote(n)}, which is not declared`;
fail(e,withSuggestion(i,n,o))}function incompatible(e,t){return`'${e}' cannot be used with '${t}'`}
function otherKeyAdvice({role:e}){return"choose another key"+(e==="option"?",\
 and set 'long' to keep the spelling":"")}
function isWord(e){return isString(e)&&/^[^\s-]\S*$/.
test(e)}
function isExtension(e){return isString(e)&&/^\.[^\s/]+$/.
test(e)}function isListOf(e,t){return Array.isArray(e)&&e.every(t)}function isArity(e){if(!Array.isArray(e))return Number.
isInteger(e)&&e>=2;const[t,n]=e;return e.length===2&&Number.isInteger(t)&&t>=0&&(Number.isInteger(n)||n===1/0)&&n>=Math.
max(t,1)}function isExample(e){return isRecord(e)&&isString(e.command)&&Object.keys(e).every(t=>(t==="command"||t==="des\
cription")&&isString(e[t]??""))}var ANYTHING=["anything",()=>!0],BOOLEAN=["true or false",isBoolean],TEXT=["a string",isString],
NON_EMPTY_TEXT=["a string that is not empty",e=>isString(e)&&!!e],RECORD=["an object",isRecord],KEYS=["a list of keys",e=>isListOf(
e,isString)],LETTER=["one character, and not '-', '=' or white space",e=>isName(e)&&isOneCharacter(e)],BOUND=["a number \
or a bigint",e=>typeof e=="bigint"||typeof e=="number"&&!Number.isNaN(e)],COMMAND_NAME=["one word with no leading '-'",isWord];
var anyKind=()=>!0,hasResult=e=>!isExit(e),hasChoices=e=>e==="string"||e==="number"||e==="integer",hasBounds=e=>e===
"number"||e==="integer"||e==="bigint"||e==="count",ARGUMENT_FIELDS={type:[ANYTHING],short:[LETTER,anyKind,"option"],long:[
["false, or a name with no leading '-', no '=' and no white space",e=>e===!1||isName(e)],anyKind,"option"],aliases:[["a \
list of names without dashes",e=>isListOf(e,isName)],anyKind,"option"],required:[BOOLEAN,hasResult],default:[ANYTHING,hasResult],
choices:[["a list, or an object of descriptions",e=>isRecord(e)?Object.values(e).every(isString):Array.isArray(e)],hasChoices],
choiceAliases:[["an object from aliases to choices",e=>isRecord(e)&&Object.values(e).every(isString)],e=>e==="string"],ignoreCase:[
BOOLEAN,e=>e==="string"],min:[BOUND,hasBounds],max:[BOUND,hasBounds],multiple:[BOOLEAN,takesValues],arity:[["a whole num\
ber of 2 or more, or [min, max] where min is at most max",isArity],takesValues],delimiter:[NON_EMPTY_TEXT,takesValues],map:[
BOOLEAN,takesValues,"option"],implicit:[ANYTHING,takesValues,"option"],attached:[BOOLEAN,takesValues,"option"],requireEquals:[
BOOLEAN,takesValues,"option"],terminator:[NON_EMPTY_TEXT,takesValues,"option"],dashNumber:[BOOLEAN,e=>e==="integer","opt\
ion"],hyphenValues:[BOOLEAN,takesValues],negatedShort:[LETTER,hasResult,"option"],negatable:[BOOLEAN,hasResult,"option"],
global:[BOOLEAN,anyKind,"option"],passthrough:[BOOLEAN,anyKind,"positional"],env:[["the name of a variable",isName],hasResult],
envAliases:[["a list of variable names",e=>isListOf(e,isName)],hasResult],cliOnly:[BOOLEAN,hasResult],configurable:[BOOLEAN,
hasResult],cli:[["true or false",isBoolean],hasResult,"option"],secret:[BOOLEAN,hasResult],requires:[KEYS,hasResult],conflicts:[
KEYS,hasResult],requiredUnless:[KEYS,hasResult],requiredIf:[RECORD,hasResult],implies:[RECORD,hasResult],description:[TEXT],
valueName:[NON_EMPTY_TEXT,takesValues],heading:[NON_EMPTY_TEXT],hidden:[BOOLEAN],defaultText:[TEXT,hasResult],deprecated:[
TEXT],text:[["a string or a function",e=>isString(e)||typeof e=="function"],e=>e==="interrupt"],complete:[["'file', 'dir\
ectory' or a function",e=>e==="file"||e==="directory"||typeof e=="function"],takesValues],extensions:[["a list of file e\
xtensions such as '.json'",e=>isListOf(e,isExtension)&&e.length>0],takesValues],format:[["a function",e=>typeof e=="func\
tion"],takesValues]},GROUP_FIELDS={members:[KEYS],required:[BOOLEAN],multiple:[BOOLEAN],together:[BOOLEAN],lastWins:[BOOLEAN],
requires:[KEYS],conflicts:[KEYS]},COMMAND_FIELDS={name:[NON_EMPTY_TEXT],version:[NON_EMPTY_TEXT],description:[TEXT],usage:[
NON_EMPTY_TEXT],examples:[["a list of { command, description }",e=>isListOf(e,isExample)]],epilog:[TEXT],options:[RECORD],
positionals:[RECORD],groups:[RECORD],commands:[RECORD],defaultCommand:[TEXT],commandRequired:[BOOLEAN],aliases:[["a list\
 of words",e=>isListOf(e,isWord)]],hidden:[BOOLEAN],heading:[NON_EMPTY_TEXT],deprecated:[TEXT],standalone:[BOOLEAN],stopEarly:[
BOOLEAN],unknown:[["'collect'",e=>e==="collect"]],repeats:[["'last' or 'error'",e=>e==="last"||e==="error"]],syntax:[["'\
gnu'",e=>e==="gnu"]],singleDash:[BOOLEAN],booleanWords:[BOOLEAN],help:[BOOLEAN],messages:[RECORD],configurable:[BOOLEAN],
envPrefix:[["the start of a variable name",isName]]};
function failUnknownField(e,t,n){
const o=`unknown field ${quote(n)}`;fail(e,withSuggestion(o,n,Object.keys(t)))}function failWrongKind(e,t,n){const o=n===
"converter"||n==="schema"?`a ${n} as the type`:`the type '${n}'`;fail(e,`'${t}' cannot be used with ${o}`)}
var TYPE_NAMES=["string",
"boolean","integer","number","count","bigint","help","version","interrupt"];
function customKindOf(e,t){const n=t;if(typeof n?.["~standard"]?.validate=="function")return n.
async===!0&&fail(e,"its schema is asynchronous"),"schema";if(typeof t=="function")return"converter";const o=joinList([...TYPE_NAMES.
map(String),"a function"],"or");fail(e,`unknown type ${quote(isString(t)?t:typeof t)}; expected a Standard Schema, ${o}`)}
function kindOfConverter(e){return e===Boolean?"bo\
olean":e===String?"string":e===BigInt?"bigint":e===Number||e===parseInt||e===parseFloat?"number":void 0}
function expectedShapeOf({shape:e,arity:t,multiple:n,map:o}){
const i=e==="tuples"?"lists of ":"",s=typeof t=="number"?`a list of ${i}${t} values`:i?"a list of lists":"a list";return`${o?
"an object":s}, because of '${o?"map":t?"arity":n?"multiple":"passthrough"}'`}function negatedValue({kind:e,shape:t,arity:n,
multiple:o}){return t==="map"?{}:o||Array.isArray(n)?[]:e==="count"?0:!1}
function settleChoices(e,t){
const{choices:n,kind:o}=t,i=Array.isArray(n)?n:Object.keys(n);i.length===0&&fail(e,"'choices' is empty");for(const s of i)
isOfKind(o,s)||fail(e,`'choices' must list values of the type '${o}'`);t.choiceList=i,t.choiceAliases&&checkAliases(e,t)}
function settleFormWords(e){if(e.shape!=="single"||isConverted(e))return;const{choiceList:t=[],choiceAliases:n={}}=e,o=[
...t,...Object.keys(n)].map(i=>`${i}`.toLowerCase());e.formWords=["true","false"].filter(i=>!o.includes(i))}function checkAliases(e,t){
const n=s=>t.ignoreCase?s.toLowerCase():s,o=t.choiceList,i=new Set(o.map(n));for(const[s,r]of Object.entries(t.choiceAliases))
isChoice(t,r)||failUndeclared(e,"choiceAliases",r,o),i.has(n(s))&&fail(e,`the alias ${quote(s)} is itself a choice`)}

function checkImplicit(e,t){for(const n of[t.implicit].flat()){const o=isOfKind(t.kind,n)&&findValueProblem(t,n);o&&fail(
e,`its 'implicit' ${o}`)}}var FIRST_BUCKET_COUNT=32,EQUALS_SIGN=61,NUMBER_HASH=-1;
function findSpelling(e,t,n){const o=(t?findLongAt:
findShortAt)(e,n,0);return o?.name.length===n.length?o:void 0}
function grow(e){e.buckets=new Array(e.buckets.length*4);for(const t of e.all)link(e,t)}function isNegatable({name:e,
long:t,option:n}){return t&&n.canBeNegated&&!e.startsWith("no-")}function hasNegation(e,t){return isNegatable(t)&&!findSpelling(
e,!0,`no-${t.name}`)}
function negationOf(e,t){
const n=spellingsOf(e,t),o=n.find(i=>hasNegation(e,i))??n.find(i=>i.role==="negation");return o&&spell(o,!0)}function bestSpelling(e,t){
const n=spellingsOf(e,t);return n.find(o=>o.long)??n[0]}function valuePrefixOf(e){return e.role==="number"?e.dashes:spell(
e)+(e.dropsEquals?"=":"")}function mainSpellingOf(e,t){return bestSpelling(e.spellings,t)??mainSpellingOf(e.parent,t)}

function setPassthrough(e,t){const n=placeOf(e,
t),o=e.passthrough;o&&o!==e.parent?.passthrough&&fail(n,`${quote(o.key)} is already the 'passthrough'`),e.stopEarly&&fail(
n,"'passthrough' cannot be used with 'stopEarly'"),e.passthrough=t}function checkHyphenValues(e){const{positionals:t,passthrough:n,
parent:o}=e,i=t.map(r=>!!r.required).lastIndexOf(!0);let s;for(const[r,a]of t.entries()){const{key:c,minValues:l,maxValues:u,
required:f}=a;if(r<t.length-1&&l!==u?s??=`${quote(c)} takes a varying number of words, and is not last`:!f&&r<i&&(s??=`${quote(
c)} is optional, and stands before a required one`),!a.hyphenValues)continue;const d=placeOf(e,a);s&&fail(d,`'hyphenValu\
es' cannot be used, because ${s}`),u===MAX_WORDS&&n!==o?.passthrough&&fail(d,"with 'hyphenValues' it takes '--' too, so \
there can be no 'passthrough'")}}function addGroups(e,t){for(const n of Object.keys(t))addGroup(e,n,t[n])}function addGroup(e,t,n){
const o={path:e.path,role:"group",key:t};checkFields(o,GROUP_FIELDS,n),checkKeyIsFree(e,o),n.members?.length||fail(o,"it\
 has no 'members'");const i=!!(n.multiple||n.together);i&&n.lastWins&&fail(o,incompatible("lastWins",n.multiple?"multipl\
e":"together"));const s=new Set;for(const a of n.members){const c=resolveKey(e,o,"members",a);s.has(c)&&fail(o,`'members\
' names ${quote(a)} twice`),!i&&c.role==="option"&&c.kind==="boolean"&&c.default===!0&&fail(o,`${quote(a)} defaults to t\
rue, but only one may be on`),s.add(c)}const r={role:"group",key:t,members:[...s],required:!!n.required,multiple:i,together:!!n.
together,lastWins:!!n.lastWins,requires:n.requires,conflicts:n.conflicts};e.groups.push(r),e.byKey?.set(t,r),e.emptyResult[t]=
void 0,e.hasImplications||=r.lastWins}
function resolveKey(e,t,n,o){return findNamed(e,o)??failUndeclared(t,
n,o,e.byKey.keys())}function compileImplication(e,t,n,o){const i=resolveKey(e,t,"implies",n);(i.role==="group"||i.shape===
"exit"||n===t.key)&&fail(t,`'implies' names ${quote(n)}, which is not another argument with a value`);const s=o===null?"\
cannot be null":findResultProblem(i,o);s&&fail(t,`the value that it implies for ${quote(n)} ${s}`);const a=(i.canBeNegated||
i.maxValues===0)&&(o===!1||isEqual(o,negatedValue(i)));return{target:i,value:o,off:a}}
var builtIns;
function compileMessages(e){const t={path:[]},n=english(),o=Object.keys(
n);for(const s of Object.keys(e))Object.hasOwn(n,s)||failUndeclared(t,"messages",s,o);const i={};for(const s of o){const r=e[s]??
n[s],a=l=>{const u=typeof r=="function"?r(l):r;return typeof u=="string"?u:fail(t,`the message '${s}' must be a string, \
or return one`)},c=typeof n[s]=="function";(!c||typeof r!="function")&&(i[s]=a({})),c&&(i[s]=a)}return i}function declaredSpellingsOf(e,t){
const n=t.cli!==!1&&shortNameOf(e,t),o=longNameOf(e,t),i=Array.isArray(t.aliases)?t.aliases:[];return[...n?[`-${n}`]:[],
...o?[`--${o}`]:[],...i.map(s=>(isOneCharacter(`${s}`)?"-":"--")+s),...t.negatedShort?[`-${t.negatedShort}`]:[]]}function findCommands(e){
const t=new Map([[e,!0]]);for(const[n,o]of t)for(const[,i]of childSpecsOf(n))t.has(i)||t.set(i,o&&!i.hidden);return t}function childSpecsOf({
commands:e}){return Object.entries(e??{}).filter(([,t])=>t)}function hasPositional({positionals:e},t){return Object.values(
e??{}).some(n=>n?.[t])}function declaredCommandsOf(e){return[...findCommands(e).keys()]}function ownArgumentsOf({options:e,
positionals:t},n=!0){const o=(i,s)=>Object.entries(i??{}).filter(([,r])=>r).map(([r,a])=>({role:s,key:r,spec:a,spellings:s===
"option"?declaredSpellingsOf(r,a):[],shown:n&&!a.hidden}));return[...o(e,"option"),...o(t,"positional")]}function declaredArgumentsOf(e){
return[...findCommands(e)].flatMap(([t,n])=>ownArgumentsOf(t,n))}var MAX_PATHS=1e4;function shownPathsOf(e,t,n){const o=new Map;
function i(r){if(!o.has(r)){o.set(r,[]);const a=childSpecsOf(r).filter(([,c])=>!c.hidden).flatMap(([c,l])=>[...t(l,c)?[c]:
[],...n?.(l)?[]:i(l).map(u=>`${c} ${u}`)]);o.set(r,a.slice(0,MAX_PATHS))}return o.get(r)}const s=r=>r.split(" ").length;
return i(e).sort((r,a)=>s(r)-s(a))}
function defaultSpecsOf(e){const t=new Set([e]);
for(const{commands:n,defaultCommand:o}of t){const i=o&&n?.[o];i&&t.add(i)}return[...t]}function defaultSpellingsOf(e){return e.
defaultSpellings??=new Set(defaultSpecsOf(e.spec).slice(1).flatMap(t=>ownArgumentsOf(t)).flatMap(({spec:t,spellings:n})=>t.
cli===!1?[]:n))}function longNamesOf({spellings:e}){return e.filter(isLong).map(t=>t.slice(2))}function declaredAlong({spec:e,
parent:t}){return[...t?declaredAlong(t):[],...ownArgumentsOf(e)]}function hasOwnExtraChecks(e){return e.singleDash||hasPositional(
e,"hyphenValues")||Object.values(e.options??{}).some(t=>t?.dashNumber||t?.cli===!1)}function defaultNeedsExtraChecks(e){
return defaultSpecsOf(e).slice(1).some(hasOwnExtraChecks)}function prepareExtraChecks(e){for(const t of e.spellings.all)
t.long?needsTwoDashes(e,t)&&(t.dashes="--"):checkIsNotDigit(e,t);checkHyphenValues(e)}function checkIsNotDigit(e,t){!e.numberSpelling||
!/^\d$/.test(t.name)||fail(placeOf(e,e.numberSpelling.option),`'dashNumber' cannot be used beside ${quote(spell(t))}, a \
spelling of ${quote(t.option.key)}`)}function needsTwoDashes(e,{name:t}){return isOneCharacter(t)&&(!!findSpelling(e.spellings,
!1,t)||defaultSpellingsOf(e).has(`-${t}`))||e.enteredByDefault&&findSpelling(e.parent.spellings,!0,t)?.dashes==="--"}function addNonCliOptions(e){
const{spellings:t,parent:n}=e,o=new Map;for(const i of e.arguments.slice(n?.arguments.length)){if(allowsCli(i))continue;
const s=placeOf(e,i);!i.variables&&!i.configurable&&fail(s,"nothing can set it: it has 'cli: false' and no variable, and\
 is not configurable");for(const r of[i.long||[],i.aliases??[]].flat()){const a=o.get(r)??findSpelling(t,!0,r)?.option;a&&
fail(s,`${quote(r)} is already a long name of ${quote(a.key)}`),o.set(r,i)}}e.nonCliOptions=new Map([...e.nonCliOptions??
[],...o])}var MAX_DEPTH=32,ROOT_FIELDS=["name","messages","configurable","booleanWords"];
function addCommands(e){const{commands:t={},defaultCommand:n}=e.spec,[o,i]=COMMAND_NAME,s=new Map;
for(const r of Object.keys(t)){const a={path:[...e.path,r]},c=t[r];r==="__proto__"&&fail(a,"the key '__proto__' cannot b\
e used"),i(r)||fail(a,`its name must be ${o}`),isRecord(c)||fail(a,"it must be an object");for(const l of["aliases","des\
cription","heading","deprecated"])checkField(a,COMMAND_FIELDS,l,c[l]);for(const l of[r,...c.aliases??[]]){const u=s.get(
l);u&&fail(a,`${quote(l)} is already a name of the command ${quote(u)}`),s.set(l,r)}}s.size>0&&(e.commandKeys=s),n!==void 0&&
!Object.hasOwn(t,n)&&failUndeclared(e,"defaultCommand",n,s.values())}function inheritOptions(e,t){for(const{option:n,long:o,
name:i,role:s}of t.spellings.all)(n.global||e.enteredByDefault&&!isBuiltIn(n))&&addSpelling(e,n,o,i,s)}

function addOwnKey(e,t,n){const o=findNamed(e,t);o&&fail(placeOf(e,o),`the key '${t}' is reserved, because the result al\
ready uses it; ${otherKeyAdvice(o)}`),e.emptyResult[t]=n}var roots;
function childOf(e,t){
const n=e.children??=new Map;return n.has(t)||n.set(t,compileChild(e,t,!1)),n.get(t)}function defaultChildOf(e){return e.
defaultChild??=compileChild(e,e.defaultCommand,!0)}
function commandAt(e,t=""){let n=compile(e);for(const o of t.split(" ").filter(Boolean)){const i=n.commandKeys?.
get(o);if(i===void 0)throw new RangeError(`'command': there is no command ${quote(t)}`);n=childOf(n,i)}return n}function allCommandsOf(e){
const t=Object.keys(e.spec.commands??{});return[e,...t.flatMap(n=>allCommandsOf(childOf(e,n)))]}function compileChild(e,t,n){
const o=e.spec.commands[t];return compileCommand(o,e,[...e.path,t],n)}
function namesShownCommand({
commandKeys:e,spec:t,builtInHelp:n},o){const i=e?.get(o);return i!==void 0?!t.commands[i].hidden:!!e&&n&&o==="help"}function isUnnamed({
enteredByDefault:e,spec:t}){return e&&!!t.hidden}var UNSPACED="[\\u2e80-\\u312f\\u3190-\\u9fff\\uf900-\\ufaff\\uff01-\\uff9f\\u{2\
0000}-\\u{3fffd}]",patterns;function breakPatterns(){const e=`(?=${UNSPACED})[\\p{Pe}\\p{Po}\\p{Lm}\\p{Mn}]`,t=`(?=${UNSPACED}\
)\\p{Ps}`;return patterns??={breaks:new RegExp(`(?<=${UNSPACED})(?<!${t})(?=${UNSPACED})(?!${e})`,"u"),joins:new RegExp(
`${UNSPACED}\\n${UNSPACED}|${t}\\n|\\n${e}`,"u")}}function splitUnspaced(e){return e.split(breakPatterns().breaks)}function jointBetween(e,t){
const n=`${e.slice(-2)}
${t.slice(0,2)}`;return/[^\n -~]/.test(n)&&breakPatterns().joins.test(n)?"":" "}
var ANSI_STYLES={heading:"\
1;4",literal:"1;36",placeholder:"36",error:"1;31",tip:"32"};
function tokensOf(e){return e.split(/(<[^\s<>-][^<>]*>|\[[A-Z_\u00c0-\uffff][^\s[\]]*\]|(?:--?\[no-\])?(?!\/ )[^\s<>[\]|,=.][^\s<>[\]|,=]*)/)}
function partOf(e){return"<[".includes(e[0])?"placeholder":"literal"}
var ANSI_CODE="\\x1b\\[[0-?]*[ -/]*[@-~]|\\x1b\\][^\\x07\\x1b]*(?:\\x07\
|\\x1b\\\\)",cached;function patterns2(){return cached??={cluster:new RegExp(`${ANSI_CODE}|\\p{RI}{2}|[^](?:[\\p{Mn}\\p{Me}\
\\p{EMod}\\u1160-\\u11ff]|\\u200d\\p{ExtPict}?)*`,"gu"),empty:new RegExp("^[\\p{Cc}\\p{Cf}\\p{Mn}\\p{Me}]","u"),wide:new RegExp(
"^(?:\\p{EPres}|\\p{Emoji}[\\ufe0f\\p{EMod}]|[\\u1100-\\u115f\\u2329\\u232a\\u2e80-\\u303e\\u3041-\\ua4cf\\ua960-\\ua97f\\uac00-\\ud7a3\\\
uf900-\\ufaff\\ufe10-\\ufe19\\ufe30-\\ufe6f\\uff01-\\uff60\\uffe0-\\uffe6\\u{16fe0}-\\u{1b2ff}\\u{1f200}-\\u{1f265}\\u{20000}-\\u{3fffd\
}])","u")}}function clusters(e){return e.match(patterns2().cluster)??[]}
var NO_BREAK_SPACE="\xA0";function linesOf(e){const t=e.split(/\r\n?|\n/).map(o=>o.trimEnd());if(t[0]!==
"")return t;const n=t.reduce((o,i)=>i?Math.min(o,i.search(/\S/)):o,1/0);return t.map(o=>o.slice(n))}function hasCells(e){
return/^\|.*\|$|[\u2502\u2500\t]|[^\s.!?] {2}|^[-=+:| ]{3,}$/.test(e.trim())}function areTableRows(e,t=""){if(hasCells(e))return hasCells(
t)||t.includes("|");const n=e.indexOf(" | ");return hasCells(t)?e.includes("|"):n>=0&&n===t.indexOf(" | ")}

var SPLITS=[[e=>e.split(" ")," "],[splitUnspaced,""],[e=>e.includes("://")?[e]:e.split(/(?<=\|)/),""],[e=>e.split(NO_BREAK_SPACE),
NO_BREAK_SPACE],[e=>e.includes("://")?[e]:clusters(e),""]],SPLIT_COUNTS={"at spaces":1,"between words":2,anywhere:5};

var host=globalThis,DESCRIPTORS={stdout:1,stderr:2};function hasScript(e){return e.versions?.electron&&!e.env?.ELECTRON_RUN_AS_NODE?
!!e.defaultApp:e._eval===void 0?!0:e.argv?.[1]==="-"&&!e.execArgv?.some(t=>/^-(?:-eval|-print|e|p)/.test(t))}
function programPath(){
const e=host.Deno;if(e?.build.standalone)return e.execPath();if(e)return decodeURIComponent(new URL(e.mainModule).pathname);
const t=host.process;if(!t)return"";const n=hasScript(t)&&t.argv?.[1];return n&&!/^(?:-$|\/\$bunfs|B:.~BUN)/.test(n)?n:t.
execPath??""}function programName(){let e="";try{e=programPath()}catch{}const t=e.split(/[\\/]/).map(r=>r.replace(/(?<=.)@.*/,
"")),n=t.pop(),o=n.replace(/(?<=.)\.(?:[cm]?[jt]sx?|exe)$/i,"");return(/\.[cm]?[jt]sx?$/.test(n)||e.includes("@"))&&/^(?:main|mod|index|cli)$/.
test(o)&&t.reverse().find(r=>!/^(?:src|dist|lib|bin|build|out|esm?|[cm]js|\w:|v?\d+\.\d+\.\d+.*|)$/.test(r))||o||"progra\
m"}
var NOT_UTF8=Symbol();
function isAtLeast(e,t,n){const[o=0,i=0]=e.split(".").map(Number);
return o>t||o===t&&i>=n}function askBun(e){const t=host.process;if(!(!t?.versions?.bun||t.platform==="win32"))try{return e(
t.binding("tty_wrap"))}catch{return}}
function terminalWidth(e){
try{if(host.Deno)return host.Deno.consoleSize().columns||void 0;const t=[0,0];return askBun(({TTY:n})=>new n(DESCRIPTORS[e]).
getWindowSize(t)),t[0]||host.process[e]?.columns||void 0}catch{return}}

function isFlushSlow(){return!host.Deno&&!!host.process?.versions?.bun}
async function drain(e,t){for(let o=e.writableCorked??0;o>0;o--)e.uncork();const n=t&&
!e._final;if((e.writableLength||n)&&!e.destroyed){const o=await new Promise(i=>e.write("",i));if(o)return o}return n?await flushOldBun(
e):t&&await new Promise(o=>e._final(o))}async function flushOldBun(e){const t=Object.getOwnPropertySymbols(e).find(({description:n})=>n===
"kWriteStreamFastPath");try{t&&await e[t]?.flush?.();return}catch(n){return n}}
function titleOf(e){
return callOf(e,()=>[]).join(" ")}
function optionNameOf(e,t){return spell(
mainSpellingOf(e,t))}function labelOf(e,t){const{role:n,variables:o,long:i,key:s}=t;return allowsCli(t)?n==="option"?optionNameOf(
e,t):`<${valueNameOf(e,t)}>`:o?.[0]??(i||s)}
function memberSyntax(e,t){if(t.role==="group")return groupSyntax(
e,t);if(t.role==="positional")return valueNameOf(e,t);const n=mainSpellingOf(e,t);return spell(n)+valueSyntax(e,n)}function groupSyntax(e,t){
const n=t.members.filter(isShown).map(o=>memberSyntax(e,o));return n.length===1&&n[0][0]==="-"?n[0]:t.together?`<${n.join(
" ")}>`:`<${n.join("|")}>${t.multiple?"...":""}`}
function helpCommandOf(e){const t=e.spellings.all.find(({option:o})=>o.kind==="help"&&!o.hidden);return t?[...callOf(
e,({positionals:o})=>o.filter(({required:i})=>i).map(i=>positionalSyntax(e,i))),optionNameOf(e,t.option)].join(" "):void 0}
function arityOf({minValues:e,maxValues:t}){return{min:e,max:t===MAX_WORDS?1/0:
t}}
function impliedTexts(e,{target:t,value:n,off:o}){
const i=labelOf(e,t),s=t.role==="option"&&allowsCli(t)&&ownerOf(e,t),r=o&&s&&negationOf(s.spellings,t);if(r)return[r];const c=(t.
kind==="boolean"?n&&allowsCli(t):hasOptionalValue(t)&&isEqual(n,t.implicit))?void 0:o?[`${n}`]:showItems(t,n);if(!c)return[
i];if(t.arity)return[[i,...c,...t.terminator?[showText(t.terminator)]:[]].join(" ")];if(c.length===0)return[`${i}=${t.map?
"{}":"[]"}`];const l=s&&mainSpellingOf(s,t).role==="number";return c.map(u=>l?`-${u}`:`${i}=${u}`)}

function commandRow(e,t){const n=messagesOf(e),{description:o,aliases:i=[],deprecated:s}=e.spec.commands[t]??{};return{term:t,
description:descriptionBlocks(o,!0),notes:bracketNotes([t===e.defaultCommand&&n.defaultCommandNote,i.length>0&&n.aliasesNote(
{aliases:[...i]}),deprecationNote(e,s)]),choices:[]}}function hasHelpCommand(e){return e.builtInHelp&&e.commandKeys?.has(
"help")===!1}
function defaultRowsOf(e,t){const{arguments:n,commandKeys:o,spellings:i,numberSpelling:s}=e.
parent,r=e.arguments.slice(n.length).filter(isShown);return[...shownCommands(e).filter(a=>!o.has(a)).map(a=>commandRow(e,
a)),...r.filter(({role:a})=>a==="positional").map(a=>argumentRow(e,a,t)),...r.flatMap(a=>{const c=spellingsOf(e.spellings,
a).filter(({long:l,name:u,role:f})=>f==="number"?!s:!findSpelling(i,l,u));return c.length?[argumentRow(e,a,t,c)]:[]}),...variableRows(
e,r,t)]}
var GAP="  ",NARROWEST_DESCRIPTION=24;
function layOutExamples(e,{width:t,paint:n}){return e.flatMap(({command:o,description:i},s)=>{const r=wrap(blocksOf(
i??""),t-GAP.length),a=o.split(`
`).map(c=>n("literal",c));return[...s>0&&(i||e[s-1].description)?[""]:[],...indent(GAP.length,r),...indent(i?2*GAP.length:
GAP.length,a)]})}
function leadingShorts(e,t){const n=[];
for(let o=1;o<t.length&&!hasEquals(t,o);){const i=findShortAt(e.spellings,t,o);if(i){if(n.push(i),i.takesRest)break;o+=i.
name.length}else{if(e.defaultCommand===void 0)break;e=defaultChildOf(e)}}return n}function lengthOf(e){return e.reduce((t,{
name:n})=>t+n.length,1)}function splitsName(e,t){return!!e.at(-1)?.takesRest&&lengthOf(e)<t.length}function findShorts(e,t){
const n=leadingShorts(e,t),o=n.at(-1),i=lengthOf(n);return o?.takesRest||i===t.length||o?.dropsEquals&&hasEquals(t,i)?n:
void 0}
function asksForHelp(e,t){if(!isDashed(t))return!1;
const{spellings:n,singleDash:o}=e,s=(isLong(t)?findSpelling(n,!0,t.slice(2)):findSpelling(n,!1,t.slice(1))??(o?findSpelling(
n,!0,t.slice(1)):void 0))?.option.kind;return s==="help"||s==="version"}function startsWithOption(e,t){return!!(isLong(t)?
findForm(e,t,2):findShortAt(e.spellings,t,1)??(e.singleDash&&findForm(e,t,1)))}
function cancelsHelp(e,t){return!e.gnu&&!findShorts(e,t)&&
!findAnyForm(e,t,1)&&!defaultChainOf(e).some(n=>n.collectsUnknown)}var NO_WORD=1073741823;
var MAX_LISTED=12,SAMPLE_SIZE=5;function shortenList(e,t=()=>0){return e.length<=
MAX_LISTED?[[...e],0]:[e.map(o=>({item:o,distance:t(o)})).sort((o,i)=>o.distance-i.distance).slice(0,SAMPLE_SIZE).map(({
item:o})=>o),e.length-SAMPLE_SIZE]}function nameUse(e,t){const n=messagesOf(e),{argument:o,source:i,spelling:s,sourceName:r,
negated:a,impliedBy:c}=t,l=labelOf(e,o);if(c){const f=nameUse(e,c);return o.hidden?f:n.namedImplied({name:l,argument:f})}
if(r!==void 0){if(i==="env")return n.namedVariable({variable:r});const f=n.namedConfigKey({path:echo(r)});return t.layer===
void 0?f:n.namedInLayer({argument:f,layer:echo(t.layer,1/0)})}const u=s?spell(s,a):l;return u===l||s?.long||a?n.namedArgument(
{name:u}):n.namedShortOption({short:u,long:l})}function nameArgument(e,t){const n=messagesOf(e),o=labelOf(e,t);return allowsCli(
t)?n.namedArgument({name:o}):t.variables?n.namedVariable({variable:o}):n.namedConfigKey({path:o})}function nameMissing(e,t){
const{variables:n}=t;if(!n||!allowsCli(t))return nameArgument(e,t);const[o,i]=shortenList(n),s=labelOf(e,t);return messagesOf(
e).namedWithVariables({name:s,variables:o,more:i})}function withLayer(e,t,n){return t===void 0?n:messagesOf(e).sentenceInLayer(
{layer:echo(t,1/0),text:n})}function*misreadAt(e,t){const{args:n,entries:o,uses:i,endOfOptionsAt:s}=e,r=t.path.length,a=o[r-
1]?.index??0,c=o.slice(r).find(u=>!u.command.enteredByDefault);if(c?.command.parent===t)return;const l=c?.index??(s<0?n.
length:s);for(const u of i)if(!(u.argument.secret||u.index<a))for(const[f,d]of textsOf(u).entries()){const p=u.textIndex+
f;p>=l||d!==n[p]||namesShownCommand(t,d)&&(yield{level:t,use:u,index:p})}}function createDoubtTest({args:e,command:t,uses:n,
endOfOptionsAt:o}){const i=new Map;for(const{argument:s,index:r}of n){const a=s.role==="positional"&&ownerOf(t,s);a&&!i.
has(a)&&i.set(a,r)}return({level:s,use:r,index:a})=>{const{argument:c,textIndex:l}=r;if(c.role==="option"){const d=l+textsOf(
r).length,p=c.terminator?d<e.length:c.maxValues>1&&d===o;return a-l>=c.minValues&&!p}const u=ownerOf(t,c),f=u===s&&c.required&&
!c.variables;return a===i.get(u)&&!f}}function wordMisreadCommand({args:e,command:t},{level:n,use:o,index:i}){const s=messagesOf(
t),{argument:r}=o,a={command:echo(e[i]),argument:nameUse(t,o)},c=ownerOf(t,r).path.length<=n.path.length;if(r.role==="po\
sitional")return c?s.commandAsPositionalTip(a):s.commandInDefaultTip(a);const{minValues:l,terminator:u,global:f}=r,d=mainSpellingOf(
t,r),p=!c||f?spell(d):void 0,h=i-o.textIndex;return h>1&&h>=l&&!u?s.commandInListTip({...a,option:p}):s.commandAsValueTip(
{...a,option:p,prefix:l>1||u?void 0:valuePrefixOf(d),terminator:u&&echo(u)})}function wordFirst(e,t){for(const n of ancestorsOf(
e.command))for(const o of n.commandKeys?misreadAt(e,n):[])if(t(o))return wordMisreadCommand(e,o)}function misreadCommandTip(e,t){
return wordFirst(e,({index:n})=>n<t)}function misreadCommandWarning(e){return wordFirst(e,createDoubtTest(e))}
function createScope(e,t){return{spec:e,parent:t,children:new Map}}function scopeBelow(e,t){const n=e.spec.commands[t];
return n&&!e.children.has(t)&&e.children.set(t,createScope(n,e)),e.children.get(t)}function commandNamesOf(e){if(!e.commandNames){
const t=Object.keys(e.spec.commands??{});e.commandNames=new Map(t.map(n=>[snakeCase(n),n]));for(const n of t)e.commandNames.
set(n,n)}return e.commandNames}function namesOf(e){e.names??=indexNames(declaredArgumentsOf(e.spec));const t=[e.names];for(let n=e.
parent;n;n=n.parent)n.ownNames??=indexNames(ownArgumentsOf(n.spec)),t.unshift(n.ownNames);return t}function isConfigurable(e,{
spec:t}){return!t.cliOnly&&(t.configurable??e.configurable)}function exactNamesOf(e){return[e.key,...longNamesOf(e)]}function restyledNamesOf(e){
if(e.role==="option")return longNamesOf(e).map(snakeCase);const t=kebabCase(e.key);return[t,snakeCase(t)]}function allNamesOf(e){
return[...exactNamesOf(e),...restyledNamesOf(e)]}function indexNames(e){const t={declared:new Map,restyled:new Map,prefixes:new Set};
for(const n of e){const o=exactNamesOf(n);for(const i of new Set(allNamesOf(n))){addTo(o.includes(i)?t.declared:t.restyled,
i,n);for(const{index:s}of i.matchAll(/\./g))t.prefixes.add(i.slice(0,s+1))}}return t}function declaredAs(e,t){return namesOf(
e).flatMap(({declared:n,restyled:o})=>n.get(t)??o.get(t)??[])}function mapsNamed(e,t){return declaredAs(e,t).filter(({spec:n})=>n.
map)}function hasPrefix(e,t){return namesOf(e).some(({prefixes:n})=>n.has(t))}function shownKeysOf(e,{section:{scope:t},
prefix:n}){const o=namesOf(t).flatMap(({declared:s})=>[...s]).filter(([,s])=>s.some(r=>r.shown&&isConfigurable(e,r))).map(
([s])=>s),i=childSpecsOf(t.spec).filter(([,s])=>!n&&!s.hidden).map(([s])=>s);return[...o.filter(s=>s.startsWith(n)).map(
s=>s.slice(n.length)),...i]}var SHARED_LETTERS=4,MAX_COMPARISONS=1e5;function foldName(e){return e.toLowerCase().replace(
/[-_]/g,"")}function createNameSearch(e){const t=new Set(e),n=[...new Set(e.map(o=>o.length))];return o=>n.some(i=>{for(let s=0;s+
i<=o.length;s++)if(t.has(o.slice(s,s+i)))return!0;return!1})}function isSpelledExactly({spelling:e,negated:t},n){if(!e)return!1;
const o=n.slice(0,nameEnd(n)),i=spell(e,t);return o===i||o===`-${i}`}function startsNear(e,t){return t.length>SHARED_LETTERS&&
[-1,0,1].some(n=>editDistance(e.slice(0,t.length+n),t,1)<=1)}function createOptionTest({args:e,uses:t},n){const o=n.filter(
({role:h})=>h==="option"),i=o.some(({spec:h})=>h.dashNumber),s=o.flatMap(longNamesOf),r=[...s,...o.map(({key:h})=>h)].map(
foldName).filter(h=>h.length>1),a=createNameSearch(r),c=createNameSearch(o.flatMap(({spellings:h})=>h).filter(h=>!isLong(
h)).map(h=>h.slice(1))),l=new Set(s.flatMap(h=>h.split("").map((m,g)=>h.slice(0,g+1)))),u=new Set(r.map(h=>h.slice(0,SHARED_LETTERS))),
f=new Set(t.filter(h=>isSpelledExactly(h,e[h.index])).map(h=>h.index));let d=0;const p=h=>(d+=r.length,d>MAX_COMPARISONS||
!!suggest(foldName(h),r));return(h,m)=>{const g=plainFormOf(h);if(a(foldName(g)))return"here";for(const $ of g.split(/\s/)){
const v=/^-*/.exec($)[0].length,y=$.slice(v,nameEnd($));if(v===0||!y)continue;if(i&&/^\d/.test(y)||c(v===1?$:isOneCharacter(
y)?y:""))return"here";const b=namePartOf(y).length===g.length-v;if(l.has(y))return b?"next":"here";if(f.has(m))continue;
const x=foldName(y);if(u.has(x.slice(0,SHARED_LETTERS)))return"here";if(y.length>2&&p(namePartOf(y)))return b||v>1&&$===
g?"next":"here";if(r.some(w=>startsNear(x,w)))return"here"}}}function takesSecretWord(e){return defaultSpecsOf(e).some(t=>hasPositional(
t,"secret"))}function createCommandTest({command:e,entries:t}){const n=declaredCommandsOf(ancestorsOf(e)[0].spec).flatMap(
childSpecsOf),o=([a,{aliases:c}])=>[a,c??[]].flat().map(String),i=new Set(n.flatMap(o)),s=new Set(n.filter(([,a])=>takesSecretWord(
a)).flatMap(o)),r=new Set(t.filter(a=>!a.command.enteredByDefault).map(a=>a.index));return(a,c)=>{if(s.size===0||r.has(c))
return;if(c*s.size>MAX_COMPARISONS)return"next";const l=namePartOf(a),u=f=>i.has(f)?s.has(f):suggest(f,s);return l!==a&&
!i.has(a)&&u(l)?"here":u(a)?"next":void 0}}function findSecretStart(e,t){const{args:n,command:o,faults:i}=e;if(o.arguments.
some(a=>a.secret&&a.role==="positional"))return 0;if(i[0]?.code==="too-long")return 1/0;const s=createOptionTest(e,t),r=createCommandTest(
e);for(const[a,c]of n.entries()){const l=s(c,a)??r(c,a);if(l)return l==="here"?a:a+1}return 1/0}function createFailedLine(e,t,n){
const o=declaredArgumentsOf(ancestorsOf(n)[0].spec).filter(({spec:s})=>s.secret),i=o.length>0?findSecretStart(e,o):1/0;return{
matches:e,notices:t,command:n,secrets:o,secretStart:i}}function mayBeSecret(e,t){return t!==NO_WORD&&t>=e.secretStart}function publicPartOf({
secrets:e},t){return e.length===0?t:t.split(isDashed(t)||startsPasted(t)?/[=:\s]/:"=",1)[0]}function mayDefineSecret(e,t){
return publicPartOf(e,t)!==t}function echoWord(e,t){if(mayBeSecret(e,t))return;const n=e.matches.args[t],o=publicPartOf(
e,n);return echo(o===n?n:`${n.slice(0,o.length+1)}\u2026`)}function isSecretVariable({command:e,secrets:t},n){const o=new Set(
declaredCommandsOf(ancestorsOf(e)[0].spec).map(i=>i.envPrefix));return t.some(({key:i,spec:s,role:r})=>{if(s.env)return[
s.env,s.envAliases].flat().includes(n);const a=r==="option"&&variableSuffixOf(i,s);return a&&n.endsWith(a)&&o.has(n.slice(
0,-a.length))})}function isSecretKey({matches:{command:e}},t){const n=snakeCase(t);return ancestorsOf(e).some(o=>{const i=snakeCase(
o.path.map(r=>`${r}.`).join("")),s=n.slice(i.length);return n.startsWith(i)&&[...declaredAlong(o),...declaredArgumentsOf(
o.spec)].some(r=>r.spec.secret&&allNamesOf(r).map(snakeCase).includes(s))})}function isReadBySecret(e,{source:t,sourceName:n}){
return e.secrets.length===0||n===void 0?!1:t==="env"?isSecretVariable(e,n):isSecretKey(e,n)}function suggestionTip(e,t){
return t===void 0?void 0:messagesOf(e).suggestionTip({names:[echo(t)],more:0})}function withTwoDashes(e){return isDashNumber(
e)?e:e.replace(/^-(?=[^-].)/u,"--")}function isDashNumber(e){return/^-\d{1,20}$/.test(e)}function shownForms({spellings:e},t){
return e.all.filter(({option:n,role:o})=>!n.hidden&&o!=="number").flatMap(n=>[spell(n),...t&&hasNegation(e,n)?[spell(n,!0)]:
[]])}function findShownForm(e,t,n){const o=e.numberSpelling;return o&&!o.option.hidden&&isDashNumber(t)?t:shownForms(e,n).
find(i=>withTwoDashes(i)===withTwoDashes(t))}function misplacedTip({command:e,matches:{entries:t}},n,o){if(findShownForm(
e,o,!0))return;const i=messagesOf(e),s=ancestorsOf(e).reverse();for(const{parent:p,path:h}of s){const m=p&&findShownForm(
p,o,!0);if(m){const g=titleOf(p);return i.parentOptionTip({option:m,owner:g,command:h.at(-1)})}}const r=s.find(({enteredByDefault:p,
path:h})=>!p||t[h.length-1].index<n),c=r.singleDash&&declaredCommandsOf(r.spec).every(p=>p.singleDash!==!1)?o:withTwoDashes(
o),l=p=>ownArgumentsOf(p).some(h=>h.shown&&declares(h,withTwoDashes(o))),u=({spec:p})=>shortenList(shownPathsOf(p,l).map(
h=>echo(h)));let[f,d]=u(r);return f.length>0?i.childOptionTip({option:c,commands:f,more:d}):([f,d]=u(s.at(-1)),f.length>
0?i.otherOptionTip({option:c,commands:f,more:d}):void 0)}function declares({spellings:e,spec:t},n){return t.cli===!1?!1:
e.includes(n)||!!t.dashNumber&&isDashNumber(n)||canNegate(t)&&e.includes(n.replace(/^--no-/,"--"))}function nearOption(e,t,n){
const o=n.slice(0,nameEnd(n)).replace(/^-+/,""),i=shownForms(e,/^no/i.test(o)),s=(isLong(n)?`-${o}`:t).toLowerCase(),r=i.
find(u=>u.toLowerCase()===s);if(o.length<2&&(r||!isLong(n)))return r;const a=new Map(i.map(u=>[withTwoDashes(u),u]).filter(
([u])=>isLong(u))),c=[...a.keys()].map(u=>u.slice(2)),l=suggest(o,c)??(r?void 0:findByPart(o,c));return l===void 0?r:a.get(
`--${l}`)}function meantTip(e,t,n){const{command:o,matches:i}=e;if(n.some(({spelling:c})=>c.option.hidden)||(n.length>1||
n[0].spelling.role==="number")&&mayBeSecret(e,t))return startsPasted(i.args[t])?messagesOf(o).plainDashTip:void 0;if(n[0].
spelling.role==="number")return suggestionTip(o,plainFormOf(i.args[t]).replace("--","-"));const[r,...a]=n.map(c=>spell(c.
spelling,c.negated));return suggestionTip(o,r+a.map(c=>c.slice(1)).join(""))}function joinedValueTip(e,t){const{command:n,
matches:{args:o}}=e,[,i="",s=""]=/^--?([^=:\s]+)[:\s]\s*(\S[^]*)/.exec(o[t])??[],r=findSpelling(n.spellings,!0,i);if(!r||
r.option.hidden)return;const{minValues:a,maxValues:c}=r.option;if(c===0||a>1)return suggestionTip(n,spell(r));const l=valuePrefixOf(
r);return mayBeSecret(e,t)||e.secrets.length>0&&/[=\s]/.test(s)?messagesOf(n).attachedValueTip({prefix:l}):suggestionTip(
n,l+s)}function unknownOptionTip(e,{command:t,typed:n,index:o,meant:i,nonCliOption:s}){const r=messagesOf(t),a=e.matches.
args[o];if(s)return s.hidden?void 0:r.untypedOptionTip({argument:nameArgument(t,s)});if(i)return meantTip(e,o,i);const c=joinedValueTip(
e,o);if(c)return c;const l=namePartOf(a),u=mayBeSecret(e,o);if(u&&isDashNumber(l))return;const f=u||isDashNumber(a)?l:n,
d=f.replace(/^(--?)no-/,"$1");return misplacedTip(e,o,f)??(d!==f&&findShownForm(t,d,!1)?r.noNegationTip({option:d}):suggestionTip(
t,nearOption(t,f,l)))??(t.maxPositionalWords>0||t.passthrough?r.dashedArgumentTip:void 0)}var MAX_FAULTS=20;

function runConverter(e,t,n){const{kind:o,type:i}=t,s=kindOfConverter(i);if(s==="boolean"){const c=readSwitch(n);return c===
void 0?{refusal:"expectedBoolean"}:{value:c}}const r=i;if((s==="number"||s==="bigint")&&n.trim()===""||s==="number"&&Number.
isNaN(r(n)))return{refusal:"expectedNumber"};try{if(o==="converter")return{value:r(n)};const c=validate(i,n);if(c?.issues)
return{refusal:{issues:c.issues}};if(c)return{value:c.value}}catch(c){return{refusal:{thrown:c}}}const a=placeOf(ownerOf(
e,t),t);fail(a,"its schema is asynchronous")}function validate(e,t){const n=e["~standard"].validate(t);if(!("then"in n))
return n;n.then(void 0,()=>{});try{e.safeParse?.(t)}catch(o){if(!/^(?:\w+ ){0,4}synchronous parse\b/i.test(`${o?.message}`))
throw o}}var MAX_BIGINT_LENGTH=1e5;function refuse(e,t,n,o,i){report(e.faults,{code:"invalid-value",index:n,use:t,text:o,
why:i})}
function mayTake(e,t){
const{kind:n,choiceList:o,delimiter:i,formWords:s}=e;return isConverted(e)||s?.includes(t.toLowerCase())?!0:n==="boolean"?
readSwitch(t)!==void 0:(i?t.split(i):[t]).every(r=>n==="string"?!o||findChoice(e,r)!==void 0:typeof readNumeric(e,r)!="s\
tring")}
function splitSign(e){const t=e.trim(),n=t.replace(/^[+-]/,""),o=/^0x/i.test(n)?/(?<=[\da-f])_(?=[\da-f])/gi:
/(?<=\d)_(?=\d)/g;return[t[0]==="-",n.replace(o,"")]}function isWhole(e){return/^(?:\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.
test(e)}function hasFraction(e){const[t,n=0]=e.split(/e/i),[o,i=""]=t.split("."),s=Math.max(o.length+Number(n),0);return/[1-9]/.
test((o+i).slice(s))}function readNumber(e,t){const[n,o]=splitSign(e),i=isWhole(o);if(!i&&!/^(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.
test(o))return t?"expectedInteger":"expectedNumber";const s=Number(o),r=i||t?Number.MAX_SAFE_INTEGER:Number.MAX_VALUE;return s>
r?"expectedSmallerNumber":t&&!i&&hasFraction(o)?"expectedInteger":n&&(s>0||!t)?-s:s}function readBigint(e){const[t,n]=splitSign(
e);return isWhole(n)?n.length>MAX_BIGINT_LENGTH?"expectedSmallerNumber":t?-BigInt(n):BigInt(n):"expectedInteger"}function attachTip(e,t){
const{command:n,matches:{args:o,uses:i}}=e,s=new Set([t]),r=new Map;for(const a of i)a.index>t||(a.argument.role==="posi\
tional"?s.add(a.index):r.set(a.index,a));for(const a of[...r.values()].reverse()){const{argument:c,text:l,negated:u,spelling:f}=a,
d=a.index+1;if(l!==void 0||u||!s.has(d))continue;const p=o[d],h=valuePrefixOf(f);if(!(c.maxValues>0?hasOptionalValue(c)&&
c.attached:h.endsWith("=")))continue;const g=echoWord(e,d);if(!((g!==void 0||c.maxValues===0)&&!mayTake(c,p)))return g===
void 0?messagesOf(n).attachedValueTip({prefix:h}):messagesOf(n).attachTip({usage:h+g})}}function optionsEndedTip({command:e,
matches:{args:t,endOfOptionsAt:n}},o){return n<0||e.passthrough?void 0:t.slice(n+1,o+1).some((s,r)=>!isValueLike(e,s)&&(n+
1+r===o||startsWithOption(e,s)))?messagesOf(e).optionsEndedTip:void 0}function defaultCommandTip({matches:{args:e,entries:t,
uses:n}},o){for(const{command:i,index:s,usesBefore:r}of t){const[a,...c]=n.slice(r),l=a?.index===s&&a.spelling;if(!i.enteredByDefault||
!l||s>=o)continue;const u=c.find(d=>d.argument.role==="positional"),f=e[Math.min(u?.index??o,o)];if(namesShownCommand(i.
parent,f)){const d=isUnnamed(i)?titleOf(i):i.path.join(" ");return messagesOf(i).defaultCommandTip({option:spell(l),owner:d})}}}
function strayWordTip(e,t){const n=e.matches.args[t],o=isDashNumber(n)&&!mayBeSecret(e,t);return optionsEndedTip(e,t)??defaultCommandTip(
e,t)??attachTip(e,t)??(o?misplacedTip(e,t,n):void 0)}function terminatorTip(e,t){const{maxValues:n,terminator:o}=t.argument;
return messagesOf(e).terminatorTip({argument:nameUse(e,t),max:n,terminator:echo(o)})}function commandsTip(e){const[t,n]=shortenList(
shownCommands(e));return t.length>0?messagesOf(e).commandsTip({commands:t.map(o=>echo(o)),more:n}):void 0}function unknownCommandTip(e,{
index:t,isTooLate:n}){const{command:o,matches:{args:i}}=e,s=i[t],r=[...o.commandKeys?.keys()??[]].filter(f=>namesShownCommand(
o,f));r.length>0&&o.builtInHelp&&r.push("help");const a=strayWordTip(e,t);if(a)return a;const c=messagesOf(o);if(r.includes(
s))return c.commandAfterArgumentsTip;if(n)return commandsTip(o);const[l,u]=shortenList(shownPathsOf(o.spec,({aliases:f},d)=>[
d,f].flat().includes(s),f=>hasPositional(f,"required")));return l.length>0?c.suggestionTip({names:l.map(f=>echo(f)),more:u}):
suggestionTip(o,suggest(s,r))??commandsTip(o)}function unusedSourceTip({command:e,notices:t},n){const o=messagesOf(e),i=new Set(
argumentsOf(n));for(const s of t){if(s.code==="empty-variable"&&i.has(s.argument))return o.emptyVariableTip({variable:s.
variable});if(s.code==="overridden"&&i.has(s.use.argument)){const r=nameUse(e,s.use);return o.overriddenTip({argument:r,
by:nameUse(e,s.by)})}}}function turnedOffTip(e,t){const{command:n}=e,o=messagesOf(n),{spelling:i,text:s,negated:r,impliedBy:a,
index:c}=t,l=i&&s&&!r&&!mayBeSecret(e,c)?o.namedArgument({name:valuePrefixOf(i)+echo(s)}):nameUse(n,a??t);return o.turnedOffTip(
{argument:l})}function takenWordTip({command:e,matches:t},n){const o=argumentsOf(n).some(({role:i})=>i==="positional")&&
t.uses.find(({argument:i,text:s,index:r,textIndex:a})=>i.kind==="boolean"&&!i.secret&&s&&a>r);if(o)return messagesOf(e).
takenWordTip({argument:nameUse(e,o),word:o.text})}var SHORTEST_NAME=4,MAX_SEARCHES=1e3;function hasAttachedValue({spelling:e,
text:t,index:n,textIndex:o}){return e?.long===!1&&e.role==="name"&&t!==void 0&&o===n}function findNearName(e,t){if(!hasAttachedValue(
t))return;const{args:n,command:o,entries:i}=e,s=i.filter(({index:l})=>l<=t.index).length,r=n[t.index],a=r.slice(1,nameEnd(
r)),c=defaultChainOf(ancestorsOf(o)[s]).flatMap(l=>l.singleDash?l.spellings.all:[]).find(({name:l,long:u,option:f})=>u&&
!f.hidden&&l.length>=SHORTEST_NAME&&l[0]===a[0]&&!a.startsWith(l)&&l!==t.text&&editDistance(a,l,1)===1);return c&&spell(
c)}function nearNameWarnings(e){const{command:t,uses:n,faults:o}=e;return n.filter(hasAttachedValue).slice(0,MAX_SEARCHES).
flatMap(i=>{const r=!o.some(c=>"use"in c&&c.use===i)&&findNearName(e,i);if(!r)return[];const a=nameUse(t,i);return messagesOf(
t).nearLongName({argument:a,option:r})})}var WITHOUT_TEXT=["shape","inexactNumber","unexpectedDate","unexpectedFalse","e\
xpectedUtf8"];function wordMissingValue(e,{use:t,got:n,refusedAt:o,refusedText:i}){const{command:s,matches:{args:r}}=e,a=messagesOf(
s),{argument:c,spelling:l}=t,u=a.missingValue({argument:nameUse(s,t),...arityOf(c),count:n});if(!l)return[u,takenWordTip(
e,c)];const f=valuePrefixOf(l.long?l:mainSpellingOf(s,c)),d=c.attached&&a.attachedValueTip({prefix:f});if(o===void 0){const g=n>
0&&t.index<r.length-1&&t.textIndex===t.index&&r[t.index].includes("=");return[u,d||g&&a.severalValuesTip]}if(c.minValues>
1)return[u,a.valuesEndedTip];const p=i??r[o];if(mayBeSecret(e,o)||mayDefineSecret(e,p)||d&&!i&&!isValueLike(s,p))return[
u,d||a.dashedValueTip({prefix:f})];const m=echo(p);return[u,a.refusedValueTip({value:m,usage:f+m})]}function mayShowValue(e,{
use:t,index:n}){const{secret:o,map:i}=t.argument;return o||mayBeSecret(e,n)?!1:t.source!=="cli"?!isReadBySecret(e,t):i?!0:
!mayDefineSecret(e,textsOf(t)[n-t.textIndex]??"")}function wordInvalidValue(e,t){const{command:n}=e,o=messagesOf(n),{use:i,
text:s,why:r,index:a}=t,{secret:c,kind:l,role:u,choiceList:f}=i.argument,d=mayShowValue(e,t),p=nameUse(n,i),h=typeof r==
"string"?expectationOf(n,i.argument,r,d?s:void 0):d?echoMessage("thrown"in r?r.thrown:issuesText(r.issues),s):"";if(l===
"count"&&i.text===void 0&&!c)return[o.invalidCount({argument:p,count:Number(s),reason:h})];const m=d&&!WITHOUT_TEXT.includes(
r)?echo(s):void 0,g=i.source==="cli",$=d||c||!g?o.invalidValue({argument:p,value:m,reason:h}):o.invalidValueAt({argument:p,
position:a+1,reason:h});if(r==="inexactNumber"||r==="unexpectedDate")return[$,o.quoteTip];const v=r==="choice"&&l==="str\
ing"&&!c&&(d||g)?suggest(s,f):void 0;return[$,suggestionTip(n,findNearName(e.matches,i)??v)??(g&&u==="positional"?strayWordTip(
e,a):g&&r==="expectedBoolean"&&l!=="boolean"&&o.booleanTypeTip)]}function issuesText(e){return e.map(({message:t,path:n})=>{
const o=Array.from(n??[],i=>String(typeof i=="object"?i.key:i)).join(".");return o?`${o}: ${t}`:t}).join("; ")}function expectationOf(e,t,n,o){
const i=messagesOf(e),{min:s,max:r,shape:a}=t;if(n==="bounds")return i.expectedRange({min:s,max:r});if(n==="choice"){if(t.
secret)return i.expectedSecretChoice;const[c,l]=shortenList(t.choiceList,u=>o===void 0?0:distanceTo(u,o));return i.expectedChoice(
{choices:c.map(showText),more:l})}return n!=="shape"?i[n]:a==="single"?i.expectedSingleValue:a==="map"?i.expectedMap:t.arity?
i.expectedListLength(arityOf(t)):i.expectedList}function distanceTo(e,t){if(typeof e=="number")return Math.abs(e-Number(
t))||0;const n=t.slice(0,80).toLowerCase();return editDistance(n,e.toLowerCase(),1/0)}function createError(e,t,n){const o=messagesOf(
e),i=new ParseError(t,{command:e.parent&&e.path.join(" "),usage:`${o.usageLabel} ${usageOf(e)}`,helpCommand:helpCommandOf(
e),...n}),s=t.some(({code:r})=>r==="missing-command");return setOrigin(i,{messages:o,help:s?r=>layOutHelp(e,!0,r):void 0,
tipInHelp:s?commandsTip(e):void 0}),i}function errorOf(e,t=[]){const{faults:n}=e,o=n[0],i="command"in o?o.command:e.command,
s=createFailedLine(e,t,i),[r]=n.flatMap(a=>a.code==="invalid-value"&&typeof a.why=="object"&&"thrown"in a.why&&mayShowValue(
s,a)?[{cause:a.why.thrown}]:[]);return createError(i,n.map(a=>problemOf(s,a)),r)}function problemOf(e,t){const[n,o]=wordFault(
e,t),i=t.code==="invalid-config"?"invalid-value":t.code,s="uses"in t?t.uses[1]:"use"in t&&t.use,r=s?s.argument:"wanted"in
t&&t.wanted,a="uses"in t?t.uses[1].index:t.index;return{code:i,message:n,...o?{tip:o}:{},...r?{key:r.key}:{},...a===NO_WORD?
{}:{index:a}}}function wordFault(e,t){const{command:n,matches:o}=e,i=messagesOf(n),{index:s}=t,r=s+1;switch(t.code){case"\
unknown-option":return[wordUnknownOption(e,t),unknownOptionTip(e,t)];case"ambiguous-option":{const[a,c]=shortenList(findByPrefix(
n,t.typed).filter(({spelling:l})=>!l.option.hidden).map(({spelling:l,negated:u})=>spell(l,u)));return[mayBeSecret(e,s)?i.
ambiguousOptionAt({position:r}):i.ambiguousOption({option:echo(t.typed)}),a.length>0&&i.suggestionTip({names:a,more:c})]}case"\
unknown-command":return wordUnknownCommand(e,t);case"missing-command":return[i.missingCommand,misreadCommandTip(o,s)??commandsTip(
n)];case"unexpected-argument":{const a=echoWord(e,s);return[a===void 0?i.unexpectedArgumentAt({position:r}):i.unexpectedArgument(
{word:a}),t.unended?terminatorTip(n,t.unended):strayWordTip(e,s)??(n.passthrough&&o.mode!=="stopped-early"&&i.passthroughTip)]}case"\
missing-value":return wordMissingValue(e,t);case"unexpected-value":{const{use:a}=t,c=mainSpellingOf(n,a.argument);return[
i.unexpectedValue({argument:nameUse(n,a)}),a.negated&&c.role!=="negation"&&a.argument.minValues<=1&&i.negatedValueTip({prefix:valuePrefixOf(
c)})]}case"repeated-option":return[i.repeatedOption({argument:nameUse(n,t.use)})];case"invalid-value":return wordInvalidValue(
e,t);case"invalid-config":return[withLayer(n,t.layer,i.invalidConfig)];case"missing-required":return[wordMissingRequired(
n,t),t.off?turnedOffTip(e,t.off):unusedSourceTip(e,t.wanted)??takenWordTip(e,t.wanted)??optionsEndedTip(e,s)];case"confl\
ict":{const[a,c]=t.uses.map(l=>nameUse(n,l));return[i.conflict({argument:a,other:c})]}case"too-long":return[i.tooManyWords(
{count:o.args.length,limit:MAX_WORDS})]}}function wordUnknownCommand(e,t){const{index:n}=t,{command:o,matches:i}=e,s=messagesOf(
o),r=echoWord(e,n),a=i.endOfOptionsAt>=0&&i.endOfOptionsAt<n&&defaultChainOf(o).some(l=>namesShownCommand(l,i.args[n]));
return[r===void 0?s.unknownCommandAt({position:n+1}):a?s.commandAfterDashes({command:r}):s.unknownCommand({command:r}),a?
s.commandAfterDashesTip:misreadCommandTip(i,n)??unknownCommandTip(e,t)]}function wordUnknownOption(e,{command:t,typed:n,
index:o,meant:i}){const s=messagesOf(t);if(mayBeSecret(e,o))return s.unknownOptionAt({position:o+1});const r=e.matches.args[o],
a=echo(n==="--"&&isLong(r)?"--=":publicPartOf(e,n));if(isPastedDash(r[0]))return s.typographicDash({option:a,dash:r[0]});
if(i||isLong(r))return s.unknownOption({option:a});const c=n.slice(1),l=r.slice(0,r.indexOf(c,1)+c.length);return l===n?
s.unknownOption({option:a}):s.unknownLetter({option:a,cluster:echo(l)})}function wordMissingRequired(e,{wanted:t,requirement:n}){
const o=messagesOf(e),i=p=>p.map(h=>nameMissing(e,h)),s=argumentsOf(t),[r,a]=shortenList(isShown(t)?s.filter(isShown):s),
c=i(r),l=t.role==="group"&&t.together,u=c.length===1?c[0]:(l?o.eachOf:o.oneOf)({members:c,more:a}),{requiredUnless:f=[],
requiredIf:d={}}=t;switch(n.rule){case"required":return o.missingRequired({argument:u});case"requires":return o.missingDependency(
{argument:nameUse(e,n.by),needed:u});case"requiredUnless":{const p=f.flatMap(g=>argumentsOf(findNamed(e,g))),[h,m]=shortenList(
p.filter(isShown));return o.missingUnless({argument:u,others:i(h),more:m})}case"requiredIf":{const p=Object.entries(d).map(
([h,m])=>wordCondition(e,n.given,findNamed(e,h),m));return o.missingIf({argument:u,conditions:p})}}}function wordCondition(e,t,n,o){
const i=messagesOf(e);if(n.role==="group")return i.condition({argument:n.key,value:showValue(o)});const s=t[n.id],r=s?.impliedBy&&
s,a=!n.secret&&!(r&&n.hidden);return i.condition({argument:r?nameUse(e,r):nameArgument(e,n),value:a?showValue(o):void 0})}
function findSwitchWords({command:e,uses:t}){const n=new Map,o=new Map;for(const s of t){const{role:r,passthrough:a}=s.argument;
if(r==="option")n.set(s.index,s);else if(!a){const c=ownerOf(e,s.argument);o.set(c,(o.get(c)??0)+textsOf(s).length)}}const i=new Map;
for(const s of t){const{argument:r,index:a,text:c}=s,l=n.get(a-1);if(!l||!isBareSwitch(l)||!isTrueOrFalse(c))continue;const u=ownerOf(
e,r);r.role==="positional"&&r.kind==="string"&&!r.choiceList&&!r.secret&&!l.argument.secret&&!u.gnu&&!u.stopEarly&&o.get(
u)>u.minPositionalWords&&i.set(l.argument,{switchUse:l,positionalUse:s})}return[...i.values()]}function isBareSwitch({argument:e,
negated:t,text:n}){return e.kind==="boolean"&&!t&&n===void 0}var MAX_SUGGESTIONS=20;
function switchWordWarnings(e){
const{command:t}=e;return findSwitchWords(e).map(({switchUse:n,positionalUse:o})=>messagesOf(t).wordAfterSwitch({word:o.
text,argument:nameUse(t,o),usage:valuePrefixOf(n.spelling)+o.text}))}function wordWarnings({command:e,given:t,notices:n}){
const o=messagesOf(e),i=[],s=new Set;for(const r of n)if(r.code==="unread-variable"){const{argument:a,variable:c}=r,{envPrefix:l}=ownerOf(
e,a);s.add(a.env?c:`${l}*`)}else if("layer"in r){const a=wordConfigNotice(e,r,i.length<MAX_SUGGESTIONS);i.push(withLayer(
e,r.layer,a))}s.size>0&&i.unshift(o.envNotRead({variables:[...s]}));for(const{spec:{deprecated:r},path:a}of ancestorsOf(
e)){if(r===void 0)continue;const c=a.join(" ")||programNameOf(e);i.push(o.deprecatedCommand({command:c,advice:r}))}for(const{
id:r,deprecated:a}of e.withRules){const c=t[r];if(a===void 0||!c||c.impliedBy)continue;const l=nameUse(e,c);i.push(o.deprecatedArgument(
{argument:l,advice:a}))}return i}function wordConfigNotice(e,t,n){const o=messagesOf(e);if(t.code!=="stray-key"){const l=echo(
t.path);return t.code==="repeatedConfigKey"?o.repeatedConfigKey({path:l,other:echo(t.other)}):o[t.code]({path:l})}const{
parentPath:i,key:s,readings:r,meant:a}=t,c=a??suggest(s,n?r.flatMap(l=>shownKeysOf(e,l)):[]);return o.unknownConfigKey({
path:echo(i+s),suggestion:c&&echo(i+c)})}
function formatError(e,t={}){
return layOutError(e,resolveLayout(t))}function layOutError(e,t,n=english()){const{messages:o=n,help:i,tipInHelp:s}=originOf(
e)??{},{width:r,paint:a}=t,c=(d,p,h)=>{const m=p==="error"?o.errorLabel:o.tipLabel,g=columns(`${d}${m} `),$=h.split(`
`).flatMap(v=>fillLines(v.split(/(?<=[:;]) /),r-g,"between words"));return hangingIndent(`${d}${a(p,m)} `,$,g)},l=e.problems.
flatMap(({message:d,tip:p})=>[...c("","error",d),...p&&p!==s?c("  ","tip",p):[]]);if(i)return[...l,"",i(t)].join(`
`);const{usage:u,helpCommand:f}=e;if(u){const d=u.replace(`${o.usageLabel} `,"");l.push("",layOutUsage(o.usageLabel,d,t))}
if(f){const d=f.replaceAll(" ",NO_BREAK_SPACE),p=wordsOf(o.helpTip({command:f}).replace(f,()=>d)).map(h=>h.replace(d,()=>f));
l.push(...fillLines(p,r,"between words"))}return l.join(`
`)}var MAX_WIDTH=100;
function errorToShow(e,t){if(e instanceof ProgramError){const{message:o,tip:i}=e,s={code:"custom",message:o,
...i&&{tip:i}};return new ParseError(o||i?[s]:[])}return t&&originOf(e)?.unplacedIn===ancestorsOf(t)[0].spec?createError(
t,e.problems):e}function failureText(e,t,n){return layOutError(errorToShow(e,n),t,n?.messages)}
function exitWith(e){endWith(usualEndingOf(e,{}),{})}
function enter(e,t,n){assignPending(e),e.command=t,e.entries.push({
command:t,index:n,usesBefore:e.uses.length}),e.ranges=[],e.positionalWords=0}
function findNonCliOption(e,t){const n=defaultChainOf(e),{nonCliOptions:o}=n.
at(-1);if(!o)return;const i=namePartOf(t),s=i.replace(/^--?/,""),r=o.get(s.replace(/^no-/,"")),a=o.get(s)??(r?.canBeNegated?
r:void 0);if(!a||s===i||findAnyForm(e,s,0))return;const c=!isLong(t)&&findShorts(e,t);return c&&(isOneCharacter(s)||!n.some(
u=>u.singleDash)&&(e.gnu||!splitsName(c,i)))?void 0:a}function refuseNonCliOption(e,t,n){const{command:o,faults:i}=e,s=findNonCliOption(
o,n);if(!s)return!1;const r=namePartOf(e.args[t]);return report(i,{code:"unknown-option",index:t,command:o,typed:r,nonCliOption:s}),
!0}function acceptsCommand(e,t){const{command:n,positionalWords:o}=e;if(n.commandKeys===void 0)return!1;if(e.helpCommand)
return!0;if(e.mode!=="options"||o>=n.unlimitedFrom)return!1;if(o>=n.minPositionalWords)return!0;const i=standaloneKeysOf(
n);return t==="help"?i.size>0:i.has(t)}
function takeCommand(e,t,n){const{command:o}=e,i=o.commandKeys.get(n);if(!(i!==void 0||n==="help"&&o.builtInHelp)||
!acceptsCommand(e,i??n))return!1;if(i!==void 0)enter(e,childOf(o,i),t);else{const r=builtIn("help");e.helpCommand??=createUse(
r,"cli",[],!1,t)}return!0}
function refuseSurplus(e,t){const{command:n,
entries:o}=e,i=n.enteredByDefault&&!n.collectsUnknown&&o.find(s=>s.index===t);if(i)return refuseCommand(e,i.command.parent,
t);if(n.collectsUnknown?requiresCommand(n):n.commandKeys)return refuseCommand(e,n,t);if(n.collectsUnknown){const s=e.args[t];
e.unknown.push({kind:"positional",index:t,text:s})}else report(e.faults,{code:"unexpected-argument",index:t});return t+1}
function refuseCommand(e,t,n){const o=e.mode!=="options"&&!e.helpCommand;return report(e.faults,{code:"unknown-command",
index:n,command:t,isTooLate:o}),e.helpCommand=void 0,n+1}
function takesDashed(e,{
option:t,takesAnyWord:n},o,i){const s=i<t.minValues;return n?s||o!==END_OF_OPTIONS:isValueLike(e,o)&&(s||!findNonCliOption(
e,o))}function reportTooFew({faults:e},t,n,o,i){report(e,{code:"missing-value",index:t.index,use:t,got:n,refusedAt:o,refusedText:i})}
function refuseValue(e,t,n,o,i){const{args:s,command:r}=e;return reportTooFew(e,t,n,i?o:void 0),!i||s[o]===END_OF_OPTIONS||
asksForHelp(r,s[o])?o:o+1}function takeUntilTerminator(e,t){const{args:n,faults:o}=e,{terminator:i,minValues:s,maxValues:r}=t.
argument,a=t.index+1,c=n.indexOf(i,a),l=c<0?n.length:c,u=textsOf(t).concat(n.slice(a,l));return t.texts=u.slice(0,r),t.text=
u[0],c<0&&(e.unfinishedOption=t),u.length<s?reportTooFew(e,t,u.length):u.length>r&&report(o,{code:"unexpected-argument",
index:t.textIndex+r,unended:t}),l+1}function refuseWithoutEquals(e,t){const{index:n,text:o}=t;return t.text=void 0,reportTooFew(
e,t,0,n,o),n+1}
function endOptions(e,t){if(e.mode="options-ended",e.endOfOptionsAt=
t,e.helpCommand)return t+1;const n=defaultChainOf(e.command).at(-1);if(!n.passthrough)return t+1;enterAllDefaults(e,t);const{
args:o,uses:i}=e;return t+1<o.length&&i.push(positionalUse(n.passthrough,o,t+1,o.length)),o.length}function isLongName(e,t,n){
return!!findForm(e,t,n)||findByPrefix(e,t.slice(0,nameEnd(t))).length>0}function isSurelyShort(e,t){const n=t.slice(1,nameEnd(
t));if(!isOneCharacter(n))return!1;const o=findShorts(e,`-${n}`)?.[0];return!!o&&(o.dropsEquals||t===`-${n}`)}function isMisreadName(e,t,n){
const o=namePartOf(n);return!splitsName(t,o)||!t.at(-1).dropsEquals||!e.some(i=>i.singleDash&&!i.gnu)?!1:[o.slice(1),o.replace(
/^-(?:no-)?/,"")].some(i=>i.length>=3&&ancestorsOf(e.at(-1)).some(s=>findSpelling(s.spellings,!0,i)))}
function matchWithExtraChecks(e,t,n){if(refuseNonCliOption(
e,t,plainFormOf(n)))return t+1;const{command:o}=e,i=defaultChainOf(o),s=()=>enterDefault(e,t)?t:void 0;if(isLong(n)){if(n===
END_OF_OPTIONS||i.some(c=>isLongName(c,n,2)))return}else{const c=!isSurelyShort(o,n)&&i.find(u=>isLongName(u,n,1));if(c&&
c.singleDash)return c===o?matchLong(e,t,n,1):s();const l=findShorts(o,n);if(l)return isMisreadName(i,l,n)?(enterAllDefaults(
e,t),refuseOption(e,t,n,void 0,namePartOf(n))):void 0;if(firstDigit(n)===1&&i.some(u=>u.numberSpelling))return o.numberSpelling?
takeOption(e,o.numberSpelling,!1,t,1):s();if(!o.gnu&&isNumber(o,n))return}const r=findPasted(o,n);if(!r&&nextTakesDashes(
e))return matchPlain(e,t,n);if(!i.some(c=>c.singleDash)||isDashedText(o,n))return;const a=n.slice(0,nameEnd(n));return s()??
refuseOption(e,t,n,r,findShorts(o,a)?n:a)}
function matchLeniently(e,t){const n=createMatches(e,t);n.isLenient=!0;
let o=!1;for(let i=0;i<e.length;){if(n.mode==="options"&&isDashed(e[i])?isUnknown(n,i):o){i++;continue}i=matchWords(n,i,
i+1),n.helpCommand=void 0;for(const r of n.faults.splice(0)){if(r.code==="unknown-command"&&(o=!0),r.code!=="missing-val\
ue"&&r.code!=="unexpected-value")continue;n.uses.at(-1)===r.use&&n.uses.pop();const a="refusedAt"in r?r.refusedAt??-1:-1;
a>r.index&&!r.use.argument.secret&&(i=a)}}return enterAllDefaults(n,e.length),assignPending(n),n.faults.length=0,n}function isUnknown({
args:e,command:t,positionalWords:n},o){const i=createMatches(e,t);i.isLenient=!0,i.positionalWords=n,matchWords(i,o,o+1);
const s=i.faults[0]?.code;return s==="unknown-option"||s==="ambiguous-option"}

function splitItems({delimiter:e},t){return e===void 0?[t]:t===""?[]:t.split(e)}function indexOfText({textIndex:e},t){return Math.
min(e+t,NO_WORD)}
function readTexts(e,t,n){const o=[];
for(const[i,s]of n.entries())for(const r of splitItems(t.argument,s))o.push(readValue(e,t,indexOfText(t,i),r));return o}
function addPairs(e,t){for(const n of textsOf(t))for(const o of splitItems(t.argument,n)){const i=o.indexOf("=");i>0?addEntry(
e,t,o.slice(0,i),o.slice(i+1)):i<0&&o&&t.argument.implicit!==void 0?addEntry(e,t,o,void 0):refuse(e,t,t.textIndex,o,"exp\
ectedPair")}}function addEntry(e,t,n,o){Object.defineProperty(e.values[t.argument.key],n,{value:o===void 0?copyItem(t.argument.
implicit):readValue(e,t,t.textIndex,o),enumerable:!0,writable:!0,configurable:!0})}
function isOff(e){const{argument:{kind:t},negated:n,isEmpty:o,text:i}=e;
return n||o?!0:i===void 0?!1:t==="boolean"?readSwitch(i)===!1:t==="count"?/^0+$/.test(i):formMeantBy(e)===!1}function activeUseOf(e,t){
if(t.role!=="group"){const n=e[t.id];return n&&!isOff(n)?n:void 0}for(const n of t.members){const o=activeUseOf(e,n);if(o)
return o}}function impliedValueOf({argument:e},t){return e.implied?.find(n=>n.target===t)?.value}function implies(e,{argument:t,
impliedBy:n}){return!!n&&!e.impliedBy&&isEqual(impliedValueOf(e,t),impliedValueOf(n,t))}function applyImplications(e,t,n){
const{command:o,given:i,values:s}=e,r=trackLastWins(n?[]:o.groups),a=new Map,c=new Set,l=t.filter(u=>i[u.argument.id]===
u&&!isOff(u)).sort((u,f)=>u.index-f.index).reverse();for(const u of l){const{argument:f}=u;if(!r(f)){i[f.id]=void 0,s[f.
key]=o.emptyResult[f.key];continue}for(const d of f.implied??[]){const{target:p,off:h}=d;if(c.has(p)||n&&p.cliOnly)continue;
c.add(p);const m={...createUse(p,u.source,[],h,u.index),impliedBy:u},g=i[p.id];g&&isOff(g)||n?.override(m)||(h||r(p))&&a.
set(p,[m,d])}}for(const[u,[f,{value:d}]]of a)i[u.id]||(i[u.id]=f,s[u.key]=copyResult(u,d))}function trackLastWins(e){const t=e.
filter(({lastWins:i})=>i).flatMap(i=>i.members.flatMap(s=>argumentsOf(s).map(r=>({group:i,member:s,argument:r})))),n=groupBy(
t,({argument:i})=>i),o=new Map;return i=>{const s=n.get(i)??[];if(s.some(({group:a})=>o.has(a)&&!s.some(c=>c.member===o.
get(a))))return!1;for(const{group:a,member:c}of s)o.has(a)||o.set(a,c);return!0}}
function valueOf(e,t){if(t.role!=="group")return e.given[t.id]!==void 0?e.values[t.key]:defaultOf(e,t);const n=[];
for(const o of t.members)activeUseOf(e.given,o)&&n.push(o.key);return t.multiple?n:n[0]}
function checkCount(e,t){const{key:n,min:o=0}=t.argument,i=e.values[n];i<o&&refuse(e,t,t.index,`${i}`,"bounds")}
function hasValues(e,t){return Object.entries(t).every(([n,o])=>isEqual(valueOf(e,findNamed(e.command,n)),o))}function checkGroup(e,t){
t.required&&!activeUseOf(e.given,t)&&!isWaived(e.command,t)&&reportMissing(e,t,{rule:"required"});const n=activeUseOf(e.
given,t);if(!n)return;let o;for(const i of t.members){const s=activeUseOf(e.given,i);s&&o&&!t.multiple&&reportConflict(e,
o,s);const r=a=>e.given[a.id]?.isEmpty;!s&&t.together&&!argumentsOf(i).some(r)&&reportMissing(e,i,{rule:"requires",by:n}),
o??=s}checkRelations(e,t)}
function reportMissing({
faults:e,given:t},n,o){e.some(i=>"wanted"in i&&i.wanted===n)||report(e,{code:"missing-required",index:NO_WORD,wanted:n,requirement:o,
off:argumentsOf(n).map(({id:i})=>t[i]).find(i=>i&&!i.isEmpty)})}function reportConflict({faults:e},t,n){if(t===n||e.some(
s=>"uses"in s&&s.uses.includes(t)&&s.uses.includes(n)))return;const i=t.index<=n.index?[t,n]:[n,t];report(e,{code:"confl\
ict",index:NO_WORD,uses:i})}function membersByArgument(e){const t=new Map;for(const n of e.members)for(const o of argumentsOf(
n))addTo(t,o,n);return t}function indexExclusions(e){const t=new Map,n=(o,i)=>{for(const s of argumentsOf(o))addTo(t,s,{
other:i})};for(const o of[...e.withRules,...e.groups]){for(const i of o.conflicts??[])n(o,findNamed(e,i)),n(findNamed(e,
i),o);if(!(o.role!=="group"||o.multiple))for(const[i,s]of membersByArgument(o))addTo(t,i,{other:o,ownMembers:s})}return t}
function exclusionsOf(e,t){return e.exclusions??=indexExclusions(e),e.exclusions.get(t)??[]}function excludedBy({other:e,
ownMembers:t}){return t?e.members.filter(n=>!t.includes(n)).flatMap(argumentsOf):argumentsOf(e)}function strongerSourcesOf({
command:e,given:t,notices:n}){const o=t.slice(),i=new Map,s=c=>{if(!i.has(c)){const l=c.role==="group"?c.members:[c];i.set(
c,l.filter(u=>activeUseOf(o,u)))}return i.get(c)},r=({id:c})=>o[c]!==void 0;return{gave:r,override:c=>{if(r(c.argument))
return!0;if(isOff(c))return!1;for(const{other:l,ownMembers:u}of exclusionsOf(e,c.argument)){const f=s(l).find(d=>!u?.includes(
d));if(f)return n.push({code:"overridden",use:c,by:activeUseOf(o,f)}),!0}return!1}}}function findInSection(e,t,n){const o=findConfigured(
e,n);if(!o||ownerOf(e,o).path.length>=t)return o;const i=ancestorsOf(e)[t],s=findByLongName(i,n);return s?.configurable&&
s.shape!=="exit"&&ownerOf(e,s)===i?s:o}function findByLongName(e,t){const n=e.nonCliOptions?.get(t);return n&&ownerOf(e,
n)===e?n:findSpelling(e.spellings,!0,t)?.option}function findConfigured(e,t){const n=findNamed(e,t);let o=n?.role==="gro\
up"||n?.configurable===!1?void 0:n;for(let i=e;i&&!o;i=i.parent){const s=findByLongName(i,t);s?.configurable!==!1&&(o=s)}
return o?.shape==="exit"?void 0:o}function findRestyled(e,t){return e.byRestyledName??=indexRestyled(e),e.byRestyledName.
get(t)}function indexRestyled(e){const t=declaredAlong(e),n=new Set(t.flatMap(exactNamesOf)),o=new Map;for(const i of t){
const s=findNamed(e,i.key);if(!(!s.configurable||s.shape==="exit"))for(const r of restyledNamesOf(i))n.has(r)||o.set(r,s)}
return o}function setsMap(e,t,n,o){const i=findInSection(e,t,n);return!!(i||n===o?i:findRestyled(e,n))?.map}function isDate(e){
return typeof e=="object"&&/^\[object (?:Date|Temporal\.\w+)]$/.test(Object.prototype.toString.call(e))}function isConfigObject(e){
return isRecord(e)&&!(Symbol.iterator in e||isDate(e))}function configLevelsOf({command:e,faults:t,notices:n},o){const i=createScope(
ancestorsOf(e)[0].spec);return o.flatMap(({name:s,values:r})=>{if(!isSet(r))return[];if(r instanceof Promise)throw new TypeError(
`${quote(s??"config")} must be an object, not a promise of one`);if(!isConfigObject(r))return report(t,{code:"invalid-co\
nfig",index:NO_WORD,layer:s}),[];const a=[[]],c={scope:i,depth:0,entries:a[0]};return readObject({command:e,layer:s,notices:n,
levels:a},r,"",[{section:c,prefix:""}]),a.map(l=>settleRepeats(n,l))}).filter(s=>s.length>0)}function isSet(e){return e!=
null}function settleRepeats(e,t){const n=new Set;for(const o of groupBy(t,({argument:i})=>i).values()){const i=o.find(r=>r.
isExact)??o.find(r=>!/_[^.]*$/.test(r.path))??o[0];let s;for(const r of o){const{path:a,value:c,isExact:l,layer:u}=r;r!==
i&&!l?e.push({code:"stray-key",parentPath:"",key:a,readings:[],meant:i.path,layer:u}):isSet(c)&&(s&&!isEqual(s.value,c)&&
e.push({code:"repeatedConfigKey",path:a,other:s.path,layer:u}),s=r,n.add(r))}}return t.filter(o=>n.has(o))}function readObject(e,t,n,o){
const{layer:i}=e;for(const[s,r]of Object.entries(t)){const a=n+s,c=[];let l=!1,u=!1;for(const f of o){const d=commandKeyAt(
f,t,s);u||=d!==void 0;const p=isConfigObject(r)?innerReadings(e,f,s,d):[];c.push(...p),p.length===0&&readEntry(e,f,s,a,r)&&
(l=!0)}if(!(l||a==="$schema"&&c.length===0))if(c.length>0)readObject(e,r,`${a}.`,c);else{if(o.some(({section:f})=>f.isShared))
continue;u?isSet(r)&&e.notices.push({code:"invalidConfigSection",path:a,layer:i}):e.notices.push({code:"stray-key",parentPath:n,
key:s,readings:o,layer:i})}}}function readEntry({command:e,notices:t,layer:n},{section:o,prefix:i},s,r,a){const c=i+s,l=o.
entries&&findInSection(e,o.depth,c),u=l??(o.entries&&findRestyled(e,c));if(u)return o.entries.push({argument:u,path:r,value:a,
isExact:!!l,layer:n}),!0;const f=declaredAs(o.scope,c);if(isSet(a)&&f.length>0&&!f.some(d=>isConfigurable(e,d))){const d=f.
every(({spec:p})=>p.cliOnly)?"cliOnlyInConfig":"notConfigurable";t.push({code:d,path:r,layer:n})}return f.length>0}function innerReadings({
command:e,levels:t},{section:n,prefix:o},i,s){const r=o+i,a=n.depth+1,c=!!n.entries&&s!==void 0&&e.path[a-1]===s,l=mapsNamed(
n.scope,r);if(l.length>0&&(!c||setsMap(e,n.depth,r,s)))return[];const u=l.length===0&&hasPrefix(n.scope,`${r}.`)?[{section:n,
prefix:`${r}.`}]:[],f=s!==void 0&&scopeBelow(n.scope,s);if(f&&a<=MAX_DEPTH){c&&(t[a]=[]);const d=c?t[a]:void 0,p=n.isShared||
l.some(h=>!findNamed(e,h.key)?.map);u.push({section:{scope:f,depth:a,entries:d,isShared:p},prefix:""})}return u}function commandKeyAt({
section:e,prefix:t},n,o){const i=t?void 0:commandNamesOf(e.scope).get(o);return i!==void 0&&i!==o&&Object.hasOwn(n,i)?void 0:
i}function checkLayers(e){if(!Array.isArray(e))throw new TypeError("'configs' must be a list of layers, and not a promis\
e of one");for(const t of e)if(typeof t?.name!="string"||t.name==="")throw new TypeError("each layer of 'configs' must h\
ave a 'name'");return e}function originsOf({command:e,given:t}){const n={};for(const{id:o,key:i}of e.arguments){const{layer:s,
sourceName:r}=t[o]?.impliedBy??t[o]??{};s!==void 0?n[i]={name:s,path:r}:i in n&&hideInherited(n,i)}return n}function hideInherited(e,t){
Object.defineProperty(e,t,{value:void 0,enumerable:!1})}var ROUND_NUMBER_DIGITS=6;function isScalar(e){return["string","\
number","boolean","bigint"].includes(typeof e)}function isHuge(e){return Number.isInteger(e)&&!Number.isSafeInteger(e)}function configText({
kind:e,type:t},n){if(isHuge(n)){if(e==="number")return n.toExponential();if(e==="bigint"||t===BigInt)return n.toLocaleString(
"en",{useGrouping:!1})}return`${n}`}function meansImplicit(e,t){return t===!0&&e.implicit!==void 0&&findChoice(e,"true")===
void 0}function splitIntoUses(e,t){const{shape:n,arity:o,multiple:i,minValues:s,maxValues:r}=e,a=n!=="single"&&Array.isArray(
t)?t:[t];if(n==="map")return a.every(f=>typeof f=="string")?[a]:void 0;const c=n==="tuples"&&a.every(Array.isArray)?a:e.
implicit===void 0?[a]:a.map(f=>meansImplicit(e,f)?[]:[f]),l=n==="list"&&i,u=f=>f.every(isScalar)&&(!o||f.length>=s&&(l||
f.length<=r));return c.every(u)?c:void 0}function isEmptyValue(e,t){const{map:n,arity:o,minValues:i,delimiter:s,shape:r}=e;
return n&&isConfigObject(t)?Object.keys(t).length===0:!isCollected(e)||o&&i===0&&r==="list"?!1:(Array.isArray(t)?t:[t]).
every(c=>c===""&&s!==void 0)}function significantDigits(e){const[t]=e.toExponential().split("e");return t.replace(/\D/g,
"").length}function isInexact({kind:e,type:t},n){return e==="number"||t===Number||t===parseFloat?!1:isHuge(n)&&significantDigits(
n)>ROUND_NUMBER_DIGITS}function checkItems(e,t,n){const{argument:o}=t,{map:i,kind:s,choiceList:r,canBeNegated:a}=o,c=i&&
isConfigObject(n)?Object.values(n):[n].flat(2);if(c.some(isDate))return"unexpectedDate";if(c.some(d=>isInexact(o,d)))return"\
inexactNumber";if(i||r)return;if(hasOptionalValue(o)&&!a&&c.includes(!1)&&!(isConverted(o)&&runConverter(e.command,o,"fa\
lse").value===!1))return"unexpectedFalse";const l=d=>typeof d=="boolean"&&!meansImplicit(o,d),u=d=>Number.isFinite(d)&&!Number.
isInteger(d),f=c.some(l)?"booleanInConfig":c.some(u)&&"fractionInConfig";s==="string"&&f&&e.notices.push({code:f,path:t.
sourceName,layer:t.layer})}function applyItems(e,t,n){const{argument:o}=t,i=r=>configText(o,r);if(o.map&&isConfigObject(
n)){const r=Object.entries(n);if(!r.every(([a,c])=>a!==""&&isScalar(c)))return!1;apply(e,t);for(const[a,c]of r)addEntry(
e,t,a,meansImplicit(o,c)?void 0:i(c));return!0}const s=splitIntoUses(o,n);for(const r of s??[]){const a=r.map(i);apply(e,
{...t,text:a[0],texts:a})}return s!==void 0}function applyConfigEntry(e,t,{argument:n,path:o,value:i,layer:s}){const{canBeNegated:r,
id:a,key:c,map:l}=n,u=i===!1&&r,f=isScalar(i)&&!u?[configText(n,i)]:[],d=isEmptyValue(n,i),p={...createUse(n,"config",f,
u),sourceName:o,layer:s,isEmpty:d};if(!t.override(p)){if(e.given[a]=void 0,u)return apply(e,p);if(d)e.values[c]=l?{}:[];else{
const h=checkItems(e,p,i);if(!h&&applyItems(e,p,i))return;refuse(e,p,NO_WORD,"",h??"shape"),n.kind==="count"&&(e.values[c]=
void 0)}e.given[a]=p}}
function applyConfig(e,{config:t,configs:n=[]}){const o=s=>typeof s==
"function"?s(valuesSoFar(e)):s,i=[{values:o(t)},...checkLayers(o(n))];for(const s of configLevelsOf(e,i).reverse())applySource(
e,r=>{for(const a of s)applyConfigEntry(e,r,a)})}function applySource(e,t){const n=strongerSourcesOf(e);if(t(n),!e.command.
hasImplications)return;const o=e.given.filter(i=>i&&!n.gave(i.argument));applyImplications(e,o,n)}function applyEnv(e,t,n,o){
const{command:i,notices:s}=e;for(const r of i.withEnv)if(!t.gave(r))for(const a of r.variables){const c=n?"granted":envPermission(
a);if(c==="prompt"&&s.push({code:"unread-variable",argument:r,variable:a}),c!=="granted")continue;const l=n?Object.hasOwn(
n,a)?n[a]:void 0:readEnv(a);if(l==="")s.push({code:"empty-variable",argument:r,variable:a});else if(l!=null){const u=variableUse(
r,a,l===NOT_UTF8?"":`${l}`);if(t.override(u))break;l===NOT_UTF8?(e.given[r.id]=u,refuse(e,u,NO_WORD,"","expectedUtf8")):
o(e,u);break}}}function variableUse(e,t,n){const o=kindOfConverter(e.type)??e.kind,i=o==="boolean"||o==="count"?n.trim():
n;return{...createUse(e,"env",[i]),sourceName:t}}function valuesSoFar(e){const{command:t,faults:n,given:o}=e,i={...e.values};
for(const s of t.arguments){const r=n.some(c=>"use"in c&&c.use.argument===s);if(s.shape==="exit"||o[s.id]&&!r)continue;const a=()=>defaultOf(
e,s);typeof s.default!="function"?i[s.key]=a():Object.defineProperty(i,s.key,{get:a})}for(const s of t.groups)i[s.key]=valueOf(
e,s);return i}function isSimple({role:e,kind:t,shape:n,choiceList:o,secret:i}){return e==="option"&&n==="single"&&!i&&(t===
"boolean"||t==="count"||o!==void 0)}function applyIfValid(e,t){const{argument:n}=t,{id:o,key:i,shape:s}=n,{given:r,values:a,
faults:c}=e;if(s==="exit")return;if(!isSimple(n)){(s==="map"||textsOf(t).every(d=>mayTake(n,d)))&&(r[o]=t);return}const l=r[o],
u=a[i];c.length=0,apply(e,t),c.some(({code:f})=>f==="invalid-value")&&(r[o]=l,a[i]=u)}function lenientValuesOf(e,t,n){const o=Array.
isArray(e)&&e.length<=MAX_WORDS&&e.every(a=>typeof a=="string"),{command:i,uses:s}=matchLeniently(o?e:[],t),r=createParse(
i);r.computed=new Map(i.arguments.map(a=>[a,void 0]));for(const a of s)applyIfValid(r,a);return applyImplications(r,s),applySource(
r,a=>applyEnv(r,a,n,applyIfValid)),Object.fromEntries(i.arguments.filter(isSimple).map(a=>[a.key,valueOf(r,a)]))}
function askOnError({error:e,args:t,command:n,values:o},i){const s=isExpected(e)?e:new ProgramError(describeCrash(
e)),r=s!==e,a=layoutFor("stderr",{...i,color:!1}),c=failureText(s,a,n),l=h=>{const m=layoutFor(h,i);return!m.color&&m.width===
a.width?c:failureText(s,m,n)};let u;try{u=checkReport(i.onError(e,{values:o??lenientValuesOf(t,n,i.env),text:c,exitCode:s.
exitCode}))}catch(h){if(r){const g="'onError' failed while it handled another error";return{outcome:new AggregateError([
e,h],g)}}const m=l("stderr");return{outcome:h,output:{stream:"stderr",text:m}}}if(r&&u.text===void 0)return{outcome:e};const{
stream:f="stderr",exitCode:d=s.exitCode}=u,p=u.text??l(f);return{outcome:e,output:{stream:f,text:p},exitCode:d,command:n}}
function describeCrash(e){if(Object(e)!==e)return String(e)||"Error";const{message:t,name:n}=e;return[t,n].find(o=>o&&typeof o==
"string")??"Error"}function checkReport(e={}){if(!isPlainObject(e))throw new TypeError("'onError' must return nothing or\
 a plain object, and cannot be asynchronous");const{text:t="",stream:n="stderr",exitCode:o=0,...i}=e,[s]=Object.keys(i);
return s!==void 0&&failReport(`the unknown key ${quote(s)}`),typeof t!="string"&&failReport("a 'text' that is not a stri\
ng"),n!=="stdout"&&n!=="stderr"&&failReport(`a 'stream' that is not "stdout" or "stderr"`),isExitCode(o)||failReport("an\
 'exitCode' that is not a whole number from 0 to 255"),e}function failReport(e){throw new TypeError(`'onError' returned ${e}`)}
function parseArgs(e,t,n={}){const o=match(e,compile(t));return finish(o,checkAll(o,n))}function tryParseArgs(e,t,n={}){
try{const o=run(match(e,compile(t)),n);if(o.error)return{kind:"error",error:o.error};const{parse:i,warnings:s}=o;return{
kind:"values",values:i.values,...sourcesAndOrigins(i,n),warnings:s}}catch(o){if(o instanceof ParseError)return{kind:"err\
or",error:o};if(!(o instanceof EarlyExit))throw o;return{kind:"exit",reason:o.reason,text:o.text}}}function parseArgsOrExit(e,t={}){
const n=compile(e),o=t.args??programArgs();try{return parseAndWarn(o,n,t).values}catch(i){endWith(endingOf({error:i,args:o,
command:n},t),t)}}

var TAB_STOP=8;function plainText(e){return e.replace(new RegExp(ANSI_CODE,"g"),"").split("	").map(escapeControls).reduce(
(n,o)=>n+" ".repeat(TAB_STOP-columns(n)%TAB_STOP)+o)}
function inTypedCase(e,t){if(!e.ignoreCase)return e;const n=e.entries.map(o=>{const i=o.value.slice(
0,t.length);return o.kind==="value"&&i.toLowerCase()===t.toLowerCase()?{...o,value:t+o.value.slice(t.length)}:o});return{
...e,entries:n}}

function effectOf({other:e,ownMembers:t}){return t&&e.lastWins?"replace":"conflict"}
function ownersOf(e,t){const n=[];let o=e.minPositionalWords;for(const i of e.
positionals){o-=requiredWordsOf(i);const s=wordCountFor(i,t-n.length,o);for(let r=0;r<s;r++)n.push(i)}return n}function nextPositionals({
command:e,positionalWords:t,mode:n}){const o=defaultChainOf(e),i=o.at(-1);if(n==="options-ended"&&i.passthrough)return[{
positional:i.passthrough,command:i}];const s=t<e.maxPositionalWords?e:o.slice(1).find(({maxPositionalWords:l})=>l>0);if(!s)
return[];const r=s===e?t:0,a=Math.min(r+1+s.minPositionalWords,s.maxPositionalWords),c=new Map;for(let l=Math.max(r+1,s.
minPositionalWords);l<=a;l++){const u=ownersOf(s,l)[r];c.has(u)||c.set(u,{positional:u,command:s,total:l})}return[...c.values()]}
function completionContext(e,{command:t,total:n}={command:e.command}){const o=new Map,i=(r,a)=>{o.has(r)||o.set(r,[]);for(const c of a)
o.get(r).push(c)};for(const r of e.uses){const a=textsOf(r);r.negated?o.set(r.argument.key,[]):(r!==e.unfinishedOption||
a.length>0)&&i(r.argument.key,a)}const s=ownersOf(e.command,t===e.command?n??e.positionalWords:e.positionalWords);return e.
ranges.flatMap(({start:r,end:a})=>e.args.slice(r,a)).forEach((r,a)=>i(s[a].key,[r])),{command:t.path.join(" "),texts:Object.
fromEntries(o)}}async function valueOffer(e,t,n,o,i){const{choices:s,complete:r,delimiter:a,extensions:c,ignoreCase:l}=e;
let u=a===void 0?n:n.split(a).at(-1);if(e.map&&typeof r!="function"){if(!u.includes("="))return offerOf([]);u=u.slice(u.
indexOf("=")+1)}t+=n.slice(0,n.length-u.length);const f=e.hidden?[]:typeof r=="function"?await runCompleter(r,u,i):declaredValues(
e),d=m=>l?m.toLowerCase():m,p=isRecord(s)&&!e.secret?s:{};return{entries:f.filter(([m])=>o==="shell"||d(m).startsWith(d(
u))).map(([m,g=p[m]])=>({value:t+m,description:typeof g=="string"?menuLine(descriptionBlocks(g,!0)):"",kind:"value"})),lead:t,
paths:pathsFor(e),extensions:c,ignoreCase:l}}function declaredValues({kind:e,choiceList:t=[],secret:n}){return n?[]:(e===
"boolean"?["true","false"]:t).map(i=>[`${i}`])}async function runCompleter(e,t,n){try{return[...await e(t,n)].map(o=>typeof o==
"object"&&"value"in o?[`${o.value}`,o.description]:[`${o}`])}catch{return[]}}function pathsFor({complete:e,kind:t,choiceList:n,
secret:o}){return typeof e=="string"?e:t==="string"&&!e&&!n&&!o?"file":void 0}
function plainWordOffers(e){const{before:t,word:n,filter:o}=e,i=defaultChainOf(t.command).at(-1),{wouldConflict:s}=availabilityIn(
i,t),r=nextPositionals(t),a=r.filter(({positional:u})=>!s(u)).map(u=>valueOffer(u.positional,"",n,o,completionContext(t,
u))),c=commandEntries(e),l=[offerOf(c),...a];return t.mode==="options"&&(n==="-"||a.length+c.length===0)&&l.push(optionOffer(
e)),r.length===0&&i.collectsUnknown&&!requiresCommand(i)&&l.push({entries:[],lead:"",paths:"file"}),l}
function commandEntries(e){
const{before:t}=e,{command:n,helpCommand:o,positionalWords:i}=t,s=commandRows(n).flatMap(({term:c,description:l})=>{const u=n.
spec.commands[c]?.aliases??[],f=pickName([c,...u],e);return f===void 0||!acceptsCommand(t,c)?[]:[{value:f,description:menuLine(
l),kind:"name"}]}),r=o||i>=n.maxPositionalWords;if(n.defaultCommand===void 0||!r)return s;const a={...t,command:defaultChildOf(
n),positionalWords:0};return s.concat(commandEntries({...e,before:a}).filter(({value:c})=>!n.commandKeys.has(c)))}
var REQUEST="--__complete=2",START_MARK="\
__complete=2:start",END_MARK="__complete=2:end",SHELL_DEFAULT=["default"];

function pathRecords({paths:e,extensions:t=[],lead:n},o){return!e||!isPrintable(o)?[]:[...t.filter(isPrintable).map(
i=>["extension",i]),["paths",e,n,o]]}
function isPlainName(e){return/^[\w.+-]+$/.test(e)}function quotePosixName(e){return isPlainName(e)?e:`'${e.replaceAll(
"'","'\\''")}'`}function lookupNamesOf(e){return[e,`${e}"`,`${e}'`,`"${e}"`,`'${e}'`]}
function quoteForDescribe(e,t){
return e.replace(/[:\\]/g,"\\$&")+(t&&`:${t.replaceAll("\\","\\\\")}`)}function quoteForFish(e){return isPlainName(e)?e:
`'${e.replace(/['\\]/g,"\\$&")}'`}function quoteForElvish(e){return`'${e.replaceAll("'","''")}'`}var NUSHELL_SPECIAL="[^\
\\w%+,./:=@-]|[.]{3}";function quoteForNushell(e){return`"${e.replace(/["\\]/g,"\\$&")}"`}function unquoteNushell(e){const t=/^r(#+)'([^]*?)(?:'\1)?$/.
exec(e);return t?t[2]:e.replace(/(['`])([^]*?)(?:\1|$)|"((?:\\[^]|[^"\\])*)\\?"?/g,(n,o,i,s)=>i??s.replace(/\\([^])/g,(r,a)=>`\

	\r`["ntr".indexOf(a)]??a))}var POWERSHELL_QUOTED=/['\u2018-\u201b]((?:[^'\u2018-\u201b]|['\u2018-\u201b]{2})*)['\u2018-\u201b]?|["\u201c-\u201e]((?:`[^]?|[^"\u201c-\u201e`]|["\u201c-\u201e]{2})*)["\u201c-\u201e]?|`[^]?/g;
function readPowerShellWord(e){const t=i=>i.replace(/`([^]?)|["\u201c-\u201e](["\u201c-\u201e])/g,(s,r,a)=>a??(r&&(`
	\r`["ntr".indexOf(r)]??r))??""),n=(i,s,r)=>s?.replace(/['\u2018-\u201b](['\u2018-\u201b])/g,"$1")??t(r??i),o=e.replace(POWERSHELL_QUOTED,
(i,s,r)=>"'".repeat(n(i,s,r).length));return{text:e.replace(POWERSHELL_QUOTED,n),kept:/^(?:.*,|-[^-'][^:']*:)/.exec(o)?.[0].
length??0}}function startsExpansion({character:e,quoting:t}){return e==="$"&&(t===""||t==='"')}
function isEscapable(e,t,n){return t==="'"?n&&(e==="'"||e==="\\"):t!=='"'||(n?`$"\\
`:'$`"\\\n').includes(e)}

function unmarkedAnswer({entries:e,paths:t,lead:n},o){return[t??"none",t?n:"",...e.map(o),""].join(`
`)}async function answerProtocol1([e,...t],n){if(e==="fish")return unmarkedAnswer(await printableOffer(t,n,"prefix"),({value:l,
description:u})=>l+(u&&`	${u}`));const[o="",i=""]=t,{words:s,redirected:r}=splitLine(o),a=r?{entries:[],lead:"",paths:"f\
ile"}:await printableOffer(s,n,"prefix");if(e==="zsh")return unmarkedAnswer(a,({value:l,description:u})=>(isUnfinished(l)?
"-":"+")+quoteForDescribe(l,u));const c=splitLine(o.slice(0,o.length-i.length));return unmarkedAnswer(a,({value:l})=>quoteForBash(
l.slice(c.typed.length),c.quote))}function bashScript(e,t){const n=quotePosixName(e),o=lookupNamesOf(e).map(quotePosixName).
join(" ");return`# Prints a word without its quotes, and with ~ and $NAME expanded.
${t}__expand() {
  local _rest=$1 _quote= _c _name
  if [[ $_rest == \\~/* ]]; then _rest=\\$HOME\${_rest:1}; fi
  while [[ $_rest ]]; do
    _c=\${_rest:0:1} _rest=\${_rest:1}
    case $_quote$_c in
      \\'\\' | \\"\\") _quote= ;;
      \\' | \\") _quote=$_c ;;
      \\\\ | \\"\\\\) printf %s "\${_rest:0:1}"; _rest=\${_rest:1} ;;
      \\$ | \\"\\$)
        _rest=\${_rest#\\{}; _name=\${_rest%%[![:alnum:]_]*}
        _rest=\${_rest#"$_name"}; _rest=\${_rest#\\}}
        if [[ $_name == [[:alpha:]_]* ]]; then printf %s "\${!_name-}"; fi ;;
      *) printf %s "$_c" ;;
    esac
  done
}
# Prints a record for each path that fits. It reads its caller's variables.
${t}__paths() (
  set +f; unset GLOBIGNORE; shopt -u failglob; shopt -s nullglob dotglob
  if [[ $(bind -v) == *'completion-ignore-case on'* ]]; then shopt -s nocaseglob; fi
  path=$(${t}__expand "$path")
  files=("$path"*)
  if [[ /$path == */.. ]]; then files=("$path"); fi
  for file in \${files[@]+"\${files[@]}"}; do
    tag=word
    if [[ -d $file ]]; then tag=part
    elif [[ $kind == directory ]]; then continue
    elif [[ \${extensions-} ]]; then
      tag=
      for extension in "\${extensions[@]}"; do
        if [[ $file == *"$extension" ]]; then tag=word; fi
      done
    fi
    if [[ ! $tag || $file == *[[:cntrl:]]* ]]; then continue; fi
    rest=\${file:\${#path}-letters} reply=$stem
    if [[ $rest != *[![:alnum:]./_-]* ]]; then reply+=$rest rest=; fi
    for ((i = 0; i < \${#rest}; i++)); do
      c=\${rest:i:1}
      case $quote$c in
        [[:alnum:]%+,./:=@_-]) reply+=$c ;;
        ? | \\'[\\'\\\\] | \\"[\\"\\$\\\`\\\\!]) reply+=$quote\\\\$c$quote ;;
        *) reply+=$c ;;
      esac
    done
    # Bash only wants a list to show, so the name is enough.
    if [[ \${COMP_TYPE-} == 63 ]]; then reply=\${file##*/}; fi
    if [[ $tag == part ]]; then reply+=/; fi
    if [[ $quote && $reply == "$quote"* ]]; then reply=$quote$reply; fi
    if [[ $quote && $reply == *"$quote" ]]; then reply+=$quote; fi
    printf '%s\\t%s\\n' "$tag" "$reply"
  done
)
# Reads records into its caller's variables, up to the end mark.
${t}__read() {
  local line text tab=$'\\t'
  while IFS= read -r line; do
    text=\${line#*"$tab"}
    case \${line%%"$tab"*} in
      ${END_MARK}) return 0 ;;
      word) COMPREPLY+=("$text") ;;
      part) COMPREPLY+=("$text"); space= ;;
      default | dirnames) fallback=$line ;;
      replaced) replaced=\${text%"$tab"*} quote=\${text#*"$tab"} ;;
      stem) stem=\${text%"$tab"*} letters=\${text##*[!0-9]} ;;
      extension) extensions+=("$text") ;;
      paths) kind=\${text%%"$tab"*} path=\${text##*"$tab"} ;;
    esac
  done
  return 1
}
${t}() {
  local program line fallback= replaced= quote= space=' ' has_compopt=
  local kind= path= stem= letters=0 extensions
  extensions=() COMPREPLY=()
  if type compopt >/dev/null 2>&1; then has_compopt=1; fi
  program=$(${t}__expand "$1")
  case $(type -t -- "$program") in file | function) ;; *) program=${n} ;; esac
  {
    while IFS= read -r line && [[ $line != ${START_MARK} ]]; do :; done
    ${t}__read || { COMPREPLY=() kind= fallback=default; }
  } < <("$program" ${REQUEST} bash "\${COMP_LINE:0:COMP_POINT}" "\${COMP_WORDBREAKS-}" 2>/dev/null </dev/null)

  if [[ $kind && ! ($has_compopt && $fallback && ! \${extensions-} && \${#COMPREPLY[@]} == 0) ]]; then
    ${t}__read < <(${t}__paths 2>/dev/null) || :
  fi
  if [[ ! $has_compopt ]]; then
    if [[ \${#COMPREPLY[@]} == 1 && ! $quote ]]; then COMPREPLY[0]+=$space; fi
    if [[ \${#COMPREPLY[@]} == 0 && $fallback != default ]]; then COMPREPLY=("$replaced"); fi
  elif [[ \${#COMPREPLY[@]} != 0 ]]; then
    compopt -o nosort 2>/dev/null || :
    if [[ ! $space ]]; then compopt -o nospace 2>/dev/null; fi
  elif [[ $fallback == default ]]; then
    compopt -o bashdefault -o default 2>/dev/null
  elif [[ $fallback ]]; then
    compopt -o dirnames 2>/dev/null
  fi
  return 0
}
if type compopt >/dev/null 2>&1; then
  complete -F ${t} -- ${o}
else
  complete -o nospace -o bashdefault -o default -F ${t} -- ${o}
fi
`}
function stemRecord(e,t,n){const o=t?
e:e.replace(/(\\.)|\\$/g,"$1"),i=/(?<![$\w.-])[\w.-]*$/.exec(o)?.[0].length??0,s=Math.min(i,n);return["stem",o.slice(0,o.
length-s),`${s}`]}function elvishScript(e,t){const n=quoteForElvish(e);return`use str
use path
fn ${t} {|program @words|
  var lines = [(try { (external $program) ${REQUEST} elvish $@words 2>/dev/null </dev/null } catch { })]
  var records = []
  var state = before
  for line $lines {
    if (and (==s $state inside) (==s $line '${END_MARK}')) { set state = after }
    if (==s $state inside) { set records = (conj $records [(str:split "\\t" $line)]) }
    if (and (==s $state before) (==s $line '${START_MARK}')) { set state = inside }
  }
  if (!=s $state after) { set records = [] }
  if (or (!=s $state after) (str:contains $edit:current-command ')')) {
    set records = (conj $records [paths file '' $words[-1]])
  }
  var extensions = []
  for record $records {
    var tag @fields = $@record
    if (==s $tag word) {
      edit:complex-candidate $fields[0] &display=$fields[1] &code-suffix=' '
    } elif (==s $tag part) {
      edit:complex-candidate $fields[0] &display=$fields[1]
    } elif (==s $tag extension) {
      set extensions = (conj $extensions $fields[0])
    } elif (==s $tag paths) {
      var kind lead path = $@fields
      for file [(try { edit:complete-filename $path } catch { })] {
        var name = $file[stem]
        var fits = (or (eq $extensions []) (each {|ending| str:has-suffix $name $ending } $extensions))
        if (or (str:has-suffix $name /) (and (==s $kind file) $fits)) {
          if (==s $lead '') { put $file } else {
            edit:complex-candidate $lead$name &display=$name &code-suffix=$file[code-suffix]
          }
        }
      }
    }
  }
}
set edit:completion:arg-completer[${n}] = $${t}~
{
  var others = $edit:complete-filename~
  if (has-key $edit:completion:arg-completer '') { set others = $edit:completion:arg-completer[''] }
  set edit:completion:arg-completer[''] = {|@words|
    if (==s (path:base $words[0]) ${n}) { ${t} $@words } else { $others $@words }
  }
}
`}async function answerElvish(e,t){const n=e.at(-1)??"",o=inTypedCase(await printableOffer(e,t,"shell"),n),{entries:i,lead:s}=o;
return[...i.map(({value:r,description:a})=>{const c=a&&` (${a})`;return[tagFor(r),r,r.slice(s.length)+c]}),...pathRecords(
o,n.slice(s.length))]}function fishScript(e,t){const n=quoteForFish(e);return`# Prints a path with ~ and $NAME expanded,\
 unless it exists as it is.
function ${t}__expand -a _path
    test -e "$_path"; and printf '%s\\n' $_path; and return
    for _part in (string replace -r -- '^~/' '$$HOME/' $_path | string match -ra -- '\\$\\w+|.')
        set -l _name (string replace -rf -- '^\\$(\\w+)$' '$1' $_part)
        and set _part "$$_name"
        printf %s $_part
    end
    echo
end
# Prints the paths in the typed directory, for fish to filter.
function ${t}__paths -a kind lead path
    set -l typed (string replace -r -- '[^/]*$' '' "$path")
    set -l directory (${t}__expand "$typed")
    test -d "$directory."; or set ${t}__default true
    set -l files "$directory"*
    string match -qr -- '(^|/)\\.[^/]*$' "$path"; and set -a files "$directory".*
    string match -qr -- '(^|/)\\.\\.$' "$path"; and set -a files "$directory"..
    set -l endings (string escape --style=regex -- $argv[4..] | string join '|')
    set -l names (
        for file in (string match -rv -- '[[:cntrl:]]' $files)
            if test -d $file
                printf '%s/\\n' $file
            else if test $kind = file
                printf '%s\\n' $file
            end
        end | string match -er -- "(?:/|$endings)\\$" | string replace -r -- '^.*/(?=.)' ''
    )
    string join \\n -- "$lead$typed"$names
end
# Asks the program, and keeps the candidates and whether files fit.
function ${t}
    set -g ${t}__candidates
    set -g ${t}__default true
    # fish 4 has -x in place of -o.
    set -l words (commandline -xpc 2>/dev/null; or commandline -opc)
    set -l program (${t}__expand $words[1])
    type -q -- "$program"; or set program ${n}
    type -q -- $program; or return 0
    set -l line (commandline -pc | string collect)
    set -l lines ($program ${REQUEST} fish "$line" 2>/dev/null </dev/null)
    set -l start (contains -i -- ${START_MARK} $lines); or return 0
    set -l end (contains -i -- ${END_MARK} $lines); or return 0
    set lines $lines[$start..$end]
    contains -- default $lines; or set ${t}__default false
    set ${t}__candidates (string replace -rf -- '^(word|part)\\t' '' $lines)
    set -l extensions (string replace -rf -- '^extension\\t' '' $lines)
    set -l paths (string replace -rf -- '^paths\\t' '' $lines | string split \\t)
    and set -a ${t}__candidates (${t}__paths $paths $extensions)
    return 0
end
complete -c ${n} -e
complete -c ${n} -n ${t} -n 'test $${t}__default = false' -f
complete -c ${n} -n ${t} -k -a '$${t}__candidates'
`}async function answerFish([e=""],t){const{words:n,redirected:o,quote:i}=splitLine(e,!0);if(o)return[SHELL_DEFAULT];const s=await printableOffer(
n,t,"shell"),{entries:r,lead:a,paths:c,extensions:l}=s,u=n.at(-1).slice(a.length),f=!/[:=]/.test(u)&&(a===""||/^[^:=]*=$/.
test(a)&&!i);return[...r.map(({value:d,description:p})=>[tagFor(d),d,p]),...c==="file"&&!l&&f?[SHELL_DEFAULT]:pathRecords(
s,u)]}function nushellScript(e,t){if(/[#%^]/.test(e))throw new RangeError(`${quote(e)} cannot name a command in Nushell`);
const n=quoteForNushell(e).replaceAll("(","\\u{28}").replaceAll("[","\\u{5b}");return`def ${t} [spans: list<string>] {
  let typed = $spans.0 | str replace -ra '^\\^?["\\x27\`]?|["\\x27\`]$' '' | path expand -n
  let program = if $spans.0 =~ / and ($typed | path exists) { $typed } else { ${n} }
  let lines = try {
    '' | run-external $program '${REQUEST}' nushell ...($spans | skip 1)
    | complete | get stdout | into binary | decode utf-8 | lines
    | skip until { $in == '${START_MARK}' }
  } catch { [] }
  if '${END_MARK}' not-in $lines or 'default' in $lines { return null }
  let records = $lines | take until { $in == '${END_MARK}' } | each { split row "\\t" }
  let extensions = $records | where $it.0 == extension | each { get 1 }
  let words = $records | where $it.0 in [word part] | each {|record|
    {value: ($record.1 + if $record.0 == word { ' ' } else { '' })}
    | merge (if $record.2 == '' { {} } else { {description: $record.2} })
  }
  let paths = $records | where $it.0 == paths | each {|record|
    $record.3 | commandline complete --detailed --type path | each {|path|
      let name = $path.display_override? | default $path.value
      let fits = $extensions == [] or ($extensions | any {|ending| $name ends-with $ending })
      if $path.kind == directory or ($record.1 == file and $fits) {
        let word = $record.2 + $name
        let quoted = if $word =~ '${NUSHELL_SPECIAL}' { $word | to json } else { $word }
        {value: (if $record.2 == '' { $path.value } else { $quoted }), display_override: $name}
      }
    }
  }
  $words | append ($paths | flatten)
}
@complete ${t}
extern ${n} []
$env.config.completions.external.completer = do {|others| {|spans|
  if ($spans.0 | str replace -ra '^\\^|.*/|["\\x27\`]' '') == ${n} { ${t} $spans
  } else if $others != null { do $others $spans }
} } $env.config.completions.external.completer?
`}function joinSpans(e){const t=[];let n=0;for(const o of e){const i=t.length-1,s=t[i]??"";n>0||o==="("&&s.endsWith("=")?
t[i]+=o:/^\$(env|nu)$/.test(s)?t[i]+=`.${o}`:t.push(o),/^([([{]\s*|\$["'])$/.test(o)&&n++,/^(\s*[)\]}]|["'])$/.test(o)&&
n--}return t}async function answerNushell(e,t){const n=joinSpans(e).map(unquoteNushell),o=await printableOffer(n,t,"pref\
ix"),{entries:i,lead:s,paths:r,extensions:a}=o,c=r?r==="file"&&!a&&!s:e.some(u=>/^[$(]/.test(u));if(i.length===0&&c)return[
SHELL_DEFAULT];const l=new RegExp(NUSHELL_SPECIAL);return[...i.map(({value:u,description:f})=>{const d=l.test(u)?quoteForNushell(
u):u;return[tagFor(u),d,f]}),...pathRecords(o,(n.at(-1)??"").slice(s.length))]}function powerShellScript(e,t){const n=isPlainName(
e)?`'${e}'`:`([regex]::Unescape('${toAscii(e)}'))`;return`$global:${t} = {
  param($typed, $command, $cursor)
  Set-StrictMode -Off
  $ErrorActionPreference = 'SilentlyContinue'
  $quote = { "'" + ($args[0] -replace '[''\\u2018-\\u201b]', '$0$0') + "'" }

  $program, $elements = $command.CommandElements
  $request = ''
  $end = 0
  $unchanged = ' '
  foreach ($element in $elements) {
    $length = $cursor - $element.Extent.StartOffset
    if ($length -le 0) { break }
    $end = $element.Extent.EndOffset
    $text = $element.Extent.Text
    $after = ''
    if ($end -gt $cursor) { $text, $after = $text.Substring(0, $length), $text.Substring($length) }
    # A candidate replaces only one item of a list, or what follows '-name:'.
    if ($element.Elements) { $after = $after -replace '\\s*,.*' }
    $item = ($text -replace '^(?:(?:''[^'']*''|"[^"]*"|\`.|[^''"\`])*,\\s*|-[^-][^:''"]*:)') + $after
    if ($end -ge $cursor -and $item) { $unchanged = $item }
    # PowerShell has put in the values of variables, and has run nothing.
    if ($end -ge $cursor -and $element.NestedExpressions) { $text = & $quote $typed.Trim('"') }
    $request += 'w' + ([int[]][char[]]$text -join '.')
  }
  if ($end -lt $cursor) { $request += 'w' }

  $status = $global:LASTEXITCODE
  $lines = $null | & $program.Value '${REQUEST}' powershell $request 2>$null
  $global:LASTEXITCODE = $status
  if ($lines -join "\`n" -cnotmatch '(?ms)^${START_MARK}$(.*?)^${END_MARK}$') { return }
  $records = $Matches[1] -split "\`n"

  $skip = 0
  $extensions = @()
  $offer = {
    param($text, $suffix, $label, $kind, $description)
    $text = $text.Substring($skip)
    if ($text -notmatch '^(?!--%$|-[^-].*[.:])[\\w%+./:=\\\\-][\\w%+./:=\\\\@-]*$') {
      # After a comma, the program would receive the quotes too.
      if ($skip) { return }
      $text = & $quote $text
    }
    if (!$description) { $description = $label }
    @{ text = $text; suffix = $suffix; label = $label; kind = $kind; description = $description }
  }
  $candidates = @(foreach ($record in $records) {
    $tag, $first, $second, $third = foreach ($field in $record -split "\`t") { [regex]::Unescape($field) }
    if ($tag -eq 'skip') { $skip = [int]$first }
    if ($tag -eq 'word') { & $offer $first ' ' $second ParameterValue $third }
    if ($tag -eq 'part') { & $offer $first '' $second ParameterValue $third }
    if ($tag -eq 'extension') { $extensions += $first }
    if ($tag -ne 'paths') { continue }

    $start = $third -replace '^.*[/\\\\]'
    $slash = [IO.Path]::DirectorySeparatorChar
    $folder = $third.Substring(0, $third.Length - $start.Length) -replace '\\\\', $slash
    # In quotes or inside a word, a tilde would not be expanded.
    if (!$skip -and $folder -match '^~[/\\\\]') { $folder = $HOME + $folder.Substring(1) }
    foreach ($file in Get-ChildItem -LiteralPath "$folder." -Force:($start -like '.*') -ErrorAction Ignore) {
      $name = $file.Name
      if (!$name.StartsWith($start, 'OrdinalIgnoreCase') -or $name -match '\\p{Cc}') { continue }
      $path = $second + $folder + $name
      $fits = !$extensions -or ($extensions | Where-Object { $name.EndsWith($_, 'OrdinalIgnoreCase') })
      if ($file.PSIsContainer) { & $offer ($path + $slash) '' $name ProviderContainer }
      elseif ($first -eq 'file' -and $fits) { & $offer $path ' ' $name ProviderItem }
    }
  })
  # With no output, PowerShell would offer its own files, and with '' it would throw.
  if (!$candidates) { return $unchanged }
  foreach ($it in $candidates) {
    # The line editor finds the common start of several only if each ends in its quote.
    if ($candidates.Count -eq 1 -and $end -le $cursor) { $it.text += $it.suffix }
    if ($ExecutionContext.SessionState.LanguageMode -ne 'FullLanguage') { $it.text; continue }
    [System.Management.Automation.CompletionResult]::new($it.text, $it.label, $it.kind, $it.description)
  }
}
Register-ArgumentCompleter -Native -CommandName ${n} -ScriptBlock $global:${t}
`}function toAscii(e){return e.replace(/[^ -~]|['\\]/g,t=>`\\u${t.charCodeAt(0).toString(16).padStart(4,"0")}`)}async function answerPowerShell([
e=""],t){const n=e.split("w").slice(1).map(u=>readPowerShellWord(u.replace(/(\d+)\.?/g,(f,d)=>String.fromCharCode(d)))),
o=n.map(({text:u})=>u),{text:i="",kept:s=0}=n.at(-1)??{},r=await printableOffer(o,t,"prefix"),{entries:a,lead:c}=r;return[
["skip",`${s}`],...a.map(({value:u,description:f})=>{const d=u.slice(c.length)||u;return[tagFor(u),u,d,f]}),...pathRecords(
r,i.slice(c.length))].map(([u,...f])=>[u,...f.map(toAscii)])}var MAX_PADDING=30;function zshScript(e,t){const n=quotePosixName(
e),o=lookupNamesOf(e);return`${isPlainName(e)?`#compdef ${o.join(" ")}
`:""}${t}() {
  local program=\${(Q)words[1]} line result=1 start end
  local -a lines fields expl matcher flags display names parts match mbegin mend
  if [[ ! -x $program ]]; then
    program=\${\${program/#\\~\\//\\$HOME/}//(#b)\\$(\\{|)([[:IDENT:]]##)(\\}|)/\${(P)match[2]}}
  fi
  { whence -p -- "$program" || functions -- "$program" } >/dev/null 2>&1 || program=${n}
  lines=("\${(@f)$("$program" ${REQUEST} zsh "\${(j: :)words[1,CURRENT-1]} $QIPREFIX" "$PREFIX" 2>/dev/null </dev/null)}"\
)
  start=\${lines[(ie)${START_MARK}]} end=\${lines[(ie)${END_MARK}]}
  (( start < end && end <= $#lines )) || { _default; return }

  _description -V values expl ${n}
  for line in "\${(@)lines[start+1,end-1]}"; do
    fields=("\${(@ps:\\t:)line}")
    case $fields[1] in
      default) _default && result=0 ;;
      skip) compset -p \${fields[2]//[^0-9]} ;;
      ignore-case) matcher=(-M 'm:{a-zA-Z}={A-Za-z}') ;;
      name-word) names+=("$fields[2]") ;;
      name-part) parts+=("$fields[2]") ;;
      word | part)
        flags=() display=("\${fields[3][1,COLUMNS-1]}")
        [[ $fields[1] == part ]] && flags+=(-S '')
        (( $#fields > 2 )) && flags+=(-l -d display)
        compadd "$expl[@]" "$matcher[@]" "$flags[@]" -- "$fields[2]" && result=0 ;;
      directories) _files -/ && result=0 ;;
      files) _files \${fields[2]:+-g} $fields[2] && result=0 ;;
    esac
  done
  (( $#names + $#parts )) && _describe -t values ${n} names -- parts -S '' && result=0
  return result
}
(( \${+functions[compdef]} )) || { autoload -Uz compinit && compinit -i }
compdef ${t} ${o.map(quotePosixName).join(" ")}
if [[ \${zsh_eval_context[-1]} == loadautofunc ]]; then ${t} "$@"; fi
`}async function answerZsh([e="",t=""],n){const o=e+t,{words:i,typed:s,redirected:r}=splitLine(o);if(r)return[SHELL_DEFAULT];
const a=await printableOffer(i,n,"shell"),{lead:c,paths:l,extensions:u,ignoreCase:f}=a,d=i.at(-1),p=(s[c.length-1]?.at??
0)+1,m=[["skip",`${c?[...o.slice(e.length,p)].length:0}`],...f?[["ignore-case"]]:[],...zshCandidates(/[^ -~]/.test(d)?inTypedCase(
a,d):a)];return s.some(({quoting:g})=>g==="$(")||(l==="directory"&&m.push(["directories"]),l==="file"&&m.push(["files",filePattern(
u)])),m}function zshCandidates({entries:e,lead:t}){const n=e.filter(({kind:s})=>s==="value"),o=n.some(({description:s})=>s),
i=n.reduce((s,{value:r})=>Math.max(s,columns(r.slice(t.length))),0);return e.map(({value:s,description:r,kind:a})=>{const c=tagFor(
s),l=s.slice(t.length);if(a==="name")return[`name-${c}`,quoteForDescribe(l,r)];if(!o)return[c,l];const u=Math.max(Math.min(
i,MAX_PADDING)-columns(l),0),f=r&&`${" ".repeat(u)}  -- ${r}`;return[c,l,l+f]})}function filePattern(e){return e?`*(${e.
map(n=>n.replace(/[^\w.+-]/gu,"?")).join("|")})(-.)`:""}async function answerCompletion(e){const t=programArgs();isRequest(
t)&&exitWith(await answerRequest(t,e))}
async function dispose(e){const t=Symbol,n=e;await(n?.[t.asyncDispose]??n?.[t.dispose])?.call(e)}async function withApp(e,t){
let n;try{n=await t()}catch(o){throw o instanceof EarlyExit?await dispose(e):await dispose(e).catch(()=>{}),o}return await dispose(
e),n}
async function runApp(e,t,n,o={}){if(typeof t!="function")throw new TypeError("'setup' must be a function, a\
nd stand before the handlers");return await runCommand(e,t,n,o)}function checkDeadEnds(e){checkConditions(e),checkCommandsAreReachable(
e),checkVariables(e),checkChoiceGroups(e),!(standaloneKeysOf(e).size>0)&&(checkConflicts(e),checkPassthroughs(e))}function canHaveValue(e,t){
if(e.role==="group"){const i=e.members.map(({key:s})=>s);return e.multiple?Array.isArray(t)&&isEqual(t,i.filter(s=>t.includes(
s))):t===void 0||i.includes(t)}const{default:n}=e;if(typeof n=="function")return!0;if(t===void 0&&isCollected(e))return!1;
if(isEqual(t,n))return!0;const o=kindOfConverter(e.type)??e.kind;return e.shape!=="exit"&&!findResultProblem(e,t,o)}function checkConditions(e){
const{withRules:t,parent:n}=e;for(const o of t.slice(n?.withRules.length))for(const[i,s]of Object.entries(o.requiredIf??
{})){const r=findNamed(e,i);if(canHaveValue(r,s))continue;const c=r.role!=="group"&&r.secret||Object(s)===s?"the given v\
alue":typeof s=="string"?`the string ${quote(s)}`:String(s);fail(placeOf(e,o),`its 'requiredIf' can never hold, because ${quote(
i)} can never be ${c}`)}}function checkCommandsAreReachable(e){const{positionals:t,stopEarly:n,spec:o}=e,i=t.find(({required:a,
maxValues:c})=>a&&(n||c===MAX_WORDS));if(!i)return;const s=Object.keys(o.commands??{}).find(a=>a!==e.defaultCommand&&!standaloneKeysOf(
e).has(a));if(s===void 0)return;const r=n?"the command has 'stopEarly'":"has no upper limit";fail(placeOf(e,i),`it is re\
quired and ${r}, so the command ${quote(s)} can never be named`)}function checkVariables(e){const t=new Map;for(const n of e.
withEnv.filter(({env:o})=>!o)){const o=n.variables[0],i=t.get(o);i&&(!n.long||n.long!==i.long)&&fail(placeOf(e,n),`'envP\
refix' gives it the variable ${o}, which ${quote(i.key)} has too; set 'env' on one of them`),t.set(o,n)}}function checkChoiceGroups(e){
for(const t of e.groups.filter(({multiple:n})=>!n)){const n=placeOf(e,t),o=membersByArgument(t);for(const[i,s]of o){const r=quote(
i.key),a=s.includes(i)&&s.find(l=>l!==i);a&&fail(n,`${r} is a member both directly and through ${quote(a.key)}`);const c=i.
implied?.find(({target:l,off:u})=>!u&&o.get(l)?.some(f=>!s.includes(f)));c&&fail(n,`only one member may be on, but ${r} \
implies that ${quote(c.target.key)} is on`)}}}function isAlwaysOn(e,t){const n=!!t.required&&!isWaived(e,t);return t.role===
"group"?n||t.members.some(o=>isAlwaysOn(e,o)):n&&!canBeOff(t)}function canBeOff(e){const{kind:t,canBeNegated:n}=e;return t===
"count"?isInBounds(e,0):t==="boolean"||n}function isUsefulWhenOff(e){return canBeOff(e)&&!!(e.required||e.default)}function checkConflicts(e){
for(const t of[...e.withRules,...e.groups]){for(const o of t.conflicts??[]){const i=findNamed(e,o);checkConflict(e,t,i,void 0),
checkConflict(e,i,t,void 0)}if(t.role!=="group"||t.multiple)continue;const n=t.members.find(o=>isAlwaysOn(e,o));if(n)for(const o of t.
members)checkConflict(e,n,o,t)}}function checkConflict(e,t,n,o){if(!isAlwaysOn(e,t))return;const i=new Set(argumentsOf(t)),
s=argumentsOf(n);if(s.some(l=>i.has(l)))return;const r=(l,u)=>l.some(({implied:f})=>f?.some(({target:d})=>u.includes(d)));
if(!o&&(r([...i],s)||r(s,[...i])))return;const a=isAlwaysOn(e,n)?n:s.find(l=>ownerOf(e,l)===e&&!isUsefulWhenOff(l));if(!a)
return;const c=quote(t.key);o||fail(placeOf(e,a),`it can never be used, because it conflicts with ${c}, which is require\
d`),fail(placeOf(e,o),`only one member may be on, and ${c} is required, so ${quote(a.key)} can never be used`)}function checkPassthroughs(e){
const{passthrough:t,arguments:n}=e,o=n.find(i=>i.passthrough&&i!==t&&isAlwaysOn(e,i)&&!i.variables&&!n.some(({implied:s})=>s?.
some(({target:r})=>r===i)));o&&fail(placeOf(e,t),`it takes the words after '--', so ${quote(o.key)}, the required 'passt\
hrough' of a command above, can never get them`)}function checkSpec(e){for(const t of allCommandsOf(compile(e)))defaultChainOf(
t),checkDeadEnds(t)}function defineSpec(e){return e}function defineCommand(e){return e}function defineOptions(e){return e}
function usageError(e,t,{command:n,tip:o}={}){const i=createError(commandAt(e,n),[{code:"custom",message:echoLines(t),...o&&
{tip:echoLines(o)}}]);return n===void 0&&setOrigin(i,{...originOf(i),unplacedIn:e}),i}function formatHelp(e,t={}){const n=commandAt(
e,t.command);return layOutHelp(n,!!t.summary,resolveLayout(t))}function formatUsage(e,t={}){const n=commandAt(e,t.command),
{usageLabel:o}=messagesOf(n);return layOutUsage(o,usageOf(n),resolveLayout(t))}function matchesOf(e){const{argument:t,index:n,
negated:o}=e,i=textsOf(e),{role:s,key:r}=t;return s==="option"?[{kind:s,key:r,index:n,texts:i,negated:o}]:i.map((a,c)=>({
kind:s,key:r,index:n+c,texts:[a],negated:o}))}function scanArgs(e,t){const n=match(e,compile(t)),{entries:o,exit:i,faults:s,
unknown:r,uses:a}=n;if(!i&&s.length>0)throw errorOf(n);const c=a.map(u=>u===i?[]:matchesOf(u));for(const{command:u,index:f,
usesBefore:d}of[...o].reverse()){const p=u.path.at(-1);c.splice(d,0,[{kind:"command",key:p,index:f,texts:[],negated:!1}])}
c.push(r.map(({kind:u,index:f,text:d})=>({kind:u,key:"unknown",index:f,texts:[d],negated:!1})));const l=c.flat().sort((u,f)=>u.
index-f.index);return i?[...l,...matchesOf(i)]:l}function classifyWord(e){return isDashed(e)?isLong(e)?e===END_OF_OPTIONS?
"dashes":"long":firstDigit(e)===void 0?"cluster":"number":"plain"}var ListWord=class{index;kind;taken=!1;#t;#e;#n=1;#o;constructor(e,t,n){
this.index=t,this.kind=n?"plain":classifyWord(e),this.#t=e;const o=e.indexOf("=",2);this.#e=o<0?e.length:o}get text(){return this.#o?
`-${this.names().map(t=>t.slice(1)).join("")}${this.#t.slice(this.#e)}`:this.#t}firstName(){if(!(this.kind==="plain"||this.
kind==="dashes"))return this.kind==="long"?this.#t.slice(0,this.#e):this.#i(this.#n)}names(){if(this.kind==="long")return[
this.firstName()];const e=[];for(let t=this.#n;t<this.#e;t=letterEnd(this.#t,t))this.#s(t)||e.push(this.#i(t));return e}findName(e){
if(this.kind!=="cluster")return e.find(o=>o===this.firstName());let t,n=this.#e;for(const o of e){const i=this.#r(o);i<n&&
(t=o,n=i)}return t}valueAfterEquals(e){const t=this.#e;return t===this.#t.length?void 0:this.kind==="long"||this.#r(e)+e.
length-1===t?this.#t.slice(t+1):void 0}removeName(e){if(e===this.#t){this.taken=!0;return}const t=this.#r(e);for(this.#o??=
new Map,this.#o.set(e,t+1),this.kind="cluster";this.#n<this.#e&&this.#s(this.#n);)this.#n=letterEnd(this.#t,this.#n);this.
taken=this.#n===this.#e}#i(e){return`-${this.#t.slice(e,letterEnd(this.#t,e))}`}#s(e){return e<(this.#o?.get(this.#i(e))??
0)}#r(e){if(isLong(e))return this.#e;const t=this.#o?.get(e)??1,n=t<this.#e?this.#t.indexOf(e.slice(1),t):-1,o=n<0?this.#e:
Math.min(n,this.#e);return this.#o?.set(e,o),o}};function wordError(e,t,n,o){return new ParseError([{code:e,message:n,...o&&
{tip:o},index:t}])}function checkCommandLine(e){if(!checkWords(e)){const t=`too many arguments: the limit is ${MAX_WORDS}`;
throw wordError("too-long",MAX_WORDS,t)}}function unknownOption(e,t){return wordError("unknown-option",e,`unknown option\
 ${quote(t)}`)}function unexpectedArgument(e,t){const n=`unexpected argument ${quote(t)}`;return wordError("unexpected-a\
rgument",e,n)}function missingValue(e,t){const n=t?`${quote(t)} needs a value`:"a value is missing";return wordError("mi\
ssing-value",e,n)}function unexpectedValue(e,t,n){const o=`${quote(t)} takes no value, but got ${quote(n)}`;return wordError(
"unexpected-value",e,o)}function isOptionWord({kind:e}){return e==="long"||e==="cluster"}function isFreeWord({kind:e}){return e===
"plain"||e==="number"}function checkNames(e){for(const t of e){const n=isDashed(t)&&letterEnd(t,1)===t.length;if(t===END_OF_OPTIONS||
!(n||t.startsWith("--")))throw new TypeError(`${quote(t)} is not an option name such as '-v' or '--verbose'`)}return e}function convertWord({
index:e},t,n,o){try{return o?o(t):t}catch(i){const s=`invalid value ${quote(t)}`+(n?` for ${quote(n)}`:"")+echoReason(i,
t);throw new ParseError([{code:"invalid-value",message:s,index:e}],{cause:i})}}var ArgList=class{#t;#e=new Map;constructor(e){
checkCommandLine(e);const t=e.indexOf(END_OF_OPTIONS);this.#t=e.map((n,o)=>new ListWord(n,o,t>=0&&o>t))}get words(){return Array.
from(this.#n(),({text:e})=>e)}has(...e){return this.#r(e)!==void 0}hasAll(...e){return e.every(t=>this.has(t))}get(...e){
const t=this.#a(e);if(t)return attachedValue(t.text,t.firstName().length)??this.#c(t)?.text}after(e){const{words:t}=this,
n=t.indexOf(e);return n<0?void 0:t.slice(n+1)}afterDashes(){const e=this.#o("dashes",({kind:t})=>t==="dashes");return e&&
Array.from(this.#n(e.index+1),({text:t})=>t)}startsWith(...e){const t=this.#n(this.#s()?.index??this.#t.length);return e.
every(n=>t.next().value?.text===n)}options(){return[...this.#n()].filter(isOptionWord).flatMap(e=>e.names())}definitions(){
const e=new Map;for(const{text:t}of[...this.#n()].filter(isOptionWord)){const n=attachedValue(t,nameEnd(t));n!==void 0&&
e.set(t.slice(0,nameEnd(t)),n)}return e}takeFlag(...e){const t=this.#r(e);if(!t)return!1;const n=t.findName(e),o=t.valueAfterEquals(
n);if(o!==void 0)throw unexpectedValue(t.index,n,o);return t.removeName(n),this.#i(t),!0}takeValue(e,t){return this.#u(e,
t,1)[0]}takeValues(e,t){return this.#u(e,t,1/0)}takeCommand(){const e=this.#s();return e&&isFreeWord(e)?this.takeFree():
void 0}takeFree(e){const t=this.#o("free",isFreeWord);if(t)return this.#l(n=>(n(t),convertWord(t,t.text,void 0,e)))}finish(){
const e=this.#o("option",isOptionWord);if(e)throw unknownOption(e.index,e.firstName());return[...this.#n()].filter(isFreeWord).
map(({text:t})=>t)}*#n(e=0){for(let t=e;t<this.#t.length;t++)this.#t[t].taken||(yield this.#t[t])}#o(e,t){const n=this.#e.
get(e)??{test:t,from:0};for(this.#e.set(e,n);n.from<this.#t.length;n.from++){const o=this.#t[n.from];if(!o.taken&&t(o))return o}}#i(e){
if(!e.taken)for(const t of this.#e.values())t.from>e.index&&t.test(e)&&(t.from=e.index)}#s(){return this.#o("first",()=>!0)}#r(e){
return this.#o(`flag ${JSON.stringify(checkNames(e))}`,t=>t.findName(e)!==void 0)}#a(e){return this.#o(`value ${JSON.stringify(
checkNames(e))}`,t=>e.includes(t.firstName()??""))}#c({index:e}){const t=this.#n(e+1).next().value;return t?.kind==="das\
hes"?void 0:t}#l(e){const t=[];try{return e(n=>{n.taken=!0,t.push(n)})}catch(n){for(const o of t)o.taken=!1,this.#i(o);throw n}}#u(e,t,n){
const o=[e].flat();return this.#l(i=>{const s=[];for(;s.length<n;){const r=this.#a(o);if(!r)break;const a=r.firstName(),
c=attachedValue(r.text,a.length),l=c===void 0?this.#c(r):r;if(!l)throw missingValue(r.index,a);i(r),i(l),s.push(convertWord(
l,c??l.text,a,t))}return s})}};function spellToken({kind:e,text:t}){return(e==="long"?"--":"-")+t}var Lexer=class{#t;#e=0;#n="\
between";#o=0;#i;#s=!1;constructor(e){checkCommandLine(e),this.#t=e}next(){if(this.#n==="inside"){const t=this.#t[this.#e-
1];if(!hasEquals(t,this.#o))return this.#r(t,this.#o);const n=this.#l();throw this.#n="between",n}if(this.#i=void 0,this.#e===
this.#t.length)return;const e=this.#t[this.#e++];return this.#n==="options-ended"||!isDashed(e)?{kind:"value",text:e}:isLong(
e)?e!==END_OF_OPTIONS?this.#a("long",e,2,nameEnd(e)):(this.#n="options-ended",this.next()):this.#r(e,1)}value(){const e=this.
optionalValue();if(e!==void 0)return e;if(this.#e===this.#t.length)throw this.#c();return this.#t[this.#e++]}optionalValue(){
if(this.#n==="inside")return this.#n="between",attachedValue(this.#t[this.#e-1],this.#o)}values(){const e=this.#t,t=this.#n===
"inside",n=t?[this.value()]:[];if(t&&hasEquals(e[this.#e-1],this.#o))return n;for(;this.#e<e.length&&(this.#n==="options\
-ended"||!isDashed(e[this.#e]));)n.push(e[this.#e++]);if(n.length===0)throw this.#c();return n}peek(){return this.#n==="\
inside"?void 0:this.#t[this.#e]}rest(){if(this.#n==="inside"){if(!this.#s)throw this.#s=!0,this.#l();this.#n="between"}const e=this.#t.
slice(this.#e);return this.#e=this.#t.length,e}unexpected(e){return e.kind==="value"?unexpectedArgument(this.#e-1,e.text):
unknownOption(this.#e-1,spellToken(e))}*[Symbol.iterator](){for(let e=this.next();e;e=this.next())yield e}#r(e,t){return this.#a(
"short",e,t,letterEnd(e,t))}#a(e,t,n,o){return this.#n=o<t.length?"inside":"between",this.#o=o,this.#s=!1,this.#i={kind:e,
text:t.slice(n,o)}}#c(){const e=this.#i&&spellToken(this.#i);return missingValue(Math.max(this.#e-1,0),e)}#l(){const e=this.#e-
1,t=attachedValue(this.#t[e],this.#o);return unexpectedValue(e,spellToken(this.#i),t)}};function numberTextOf({kind:e,type:t},n){
if(!(t===Number&&Number.isNaN(n)))return e!=="number"||Math.abs(n)<=Number.MAX_SAFE_INTEGER?Object.is(n,-0)?"-0":String(
n):Number.isFinite(n)?n.toExponential():void 0}function itemTextOf(e,t){if(!(findValueProblem(e,t)||t===void 0)&&!(t===null&&
e.default===null)&&!(t===!1&&e.canBeNegated&&isConverted(e)))try{if(e.format)return e.format(t);if(typeof t=="number")return numberTextOf(
e,t);const n=String(t);return(typeof t=="object"?n.includes("[object "):typeof t=="function"||typeof t=="symbol")?void 0:
n}catch{return}}function hasSameContents(e,t,n,o=8){if(Object.is(e,t))return!0;if(!(e instanceof Object&&t instanceof Object)||
e.constructor!==t.constructor)return!1;const[i,s]=[e,t].map(r=>r instanceof Set||r instanceof Map?[r.size,...r]:r instanceof
Date?[r.getTime()]:Object.entries(r).flat());return i.length+s.length===0?n||isEqual(e,t):o===0?n:i.length===s.length&&i.
every((r,a)=>hasSameContents(r,s[a],n,o-1))}function isSameItem(e,t,n){if(!isConverted(e))return e.kind==="number"?Object.
is(t,n):t===n;const o=itemTextOf(e,t);return o===void 0?hasSameContents(t,n,!1):o===itemTextOf(e,n)}function isSameValue(e,t,n){
if(isEqual(t,n))return!0;const o=itemsOf(e,t),i=itemsOf(e,n);if(!o||o.length!==i?.length)return!1;const s=r=>r.map(a=>a.
length);return o.every((r,a)=>isSameItem(e,r,i[a]))&&(e.shape!=="tuples"||isEqual(s(t),s(n)))&&(!e.map||isEqual(Object.keys(
t),Object.keys(n)))}function canStandFor(e,t,n){return isSameValue(e,t,n)&&(!isConverted(e)||hasSameContents(itemsOf(e,t)??
t,itemsOf(e,n)??n,!0))}var MISREAD="its words would be read as something else",BREAKS_A_RULE="the rules do not allow the\
se values";function replaceCallbacks(e,t){if(typeof e.default=="function"&&(e.default=()=>t?.fallback),!isConverted(e))return;
const n=itemsOf(e,t?.value)??[],o=new Map(n.map(i=>[itemTextOf(e,i),i]));e.kind="converter",e.type=i=>o.has(i)?o.get(i):
Symbol()}function assumeNonCliOptions(e,{command:t,given:n,wanted:o},i){const s=t.groups.flatMap(({key:r})=>n[r]);applySource(
e,r=>{for(const a of e.command.arguments.filter(c=>!allowsCli(c))){const{key:c,id:l}=a,{value:u,isDefault:f=!0,implied:d}=o.
get(c)??{};if(f&&!s.includes(c)||(i?d:d==="surely"))continue;const p=u===!1||isEqual(u,negatedValue(a)),h=createUse(a,"e\
nv",[],p);r.override(h)||(e.given[l]=h,e.values[c]=u)}})}function mayBeSetElsewhere(e,{given:t},n){return"wanted"in e&&!e.
off&&argumentsOf(e.wanted).some(o=>!allowsCli(o)&&!(n&&Object.hasOwn(t,o.key)))}function keyOfFault(e){return"wanted"in e?
e.wanted.key:"uses"in e?e.uses[1].argument.key:"use"in e?e.use.argument.key:"command"}function createLineChecker(e,t,n){
const{command:o,given:i,wanted:s,unknown:r}=t,a=compile({...e}),c=new Set;return l=>{const u=match(l,a);for(const g of u.
command.arguments)c.has(g)||(replaceCallbacks(g,s.get(g.key)),c.add(g));const f=convert(u);applyImplications(f,u.uses),f.
command.nonCliOptions&&assumeNonCliOptions(f,t,n),checkRules(f),completeValues(f);const{values:d,faults:p}=f,h=[];for(const[
g,{argument:$,value:v,fallback:y}]of s){const b=Object.hasOwn(d,g)?d[g]:y;isSameValue($,v,b)||h.push(g)}for(const{switchUse:g}of findSwitchWords(
u))h.push(g.argument.key);isEqual(u.unknown.map(({text:g})=>g),r)||h.push("unknown"),(u.exit||!isEqual(u.command.path,o.
path))&&h.push("command");const m=o.groups.map(({key:g})=>g).filter(g=>Object.hasOwn(i,g)&&!isEqual(d[g],i[g])).concat(p.
filter(g=>!mayBeSetElsewhere(g,t,n)).map(keyOfFault));return[...h.map(g=>[g,MISREAD]),...m.map(g=>[g,BREAKS_A_RULE])]}}function joinItems([
e="",...t],n){const o=[e];let i=e;for(const s of t){const r=(i+n).indexOf(n)<i.length||isEqual(o,["-"])&&(s||t.length>1);
o.push(r?s:o.pop()+n+s),i=s}return o}function divideWords(e,t,n){const{maxValues:o,delimiter:i}=t,{dropsEquals:s,takesAnyWord:r}=mainSpellingOf(
e,findNamed(e,t.key));if(t.minValues<=1&&s||o===1)return n.map(f=>[f]);const c=r&&o<MAX_WORDS?o:t.minValues||1;if(i)return n.
map(f=>[f,...Array(c-1).fill("")]);const l=[];for(const f of n)l.length>0&&(r||isValueLike(e,f))?l.at(-1).push(f):l.push(
[f]);const u=[];for(const f of l)for(let d=Math.ceil(f.length/o)-1;d>=0;d--){const p=Math.max(c,f.length-d*o);u.push(f.splice(
0,p))}return u}function textUses(e,t,n){const{role:o,multiple:i,map:s,implicit:r,delimiter:a}=t,c=s?Object.keys(n??{}):[],
l=itemsOf(t,n)?.map((d,p)=>{if(s&&r!==void 0&&isEqual(d,r))return c[p];const h=itemTextOf(t,d);return s&&h!==void 0?`${c[p]}\
=${h}`:h});if(!l?.every(d=>d!==void 0))return;if(t.terminator&&i){const d=[];let p=0;for(const{length:h}of n)d.push(l.slice(
p,p+h)),p+=h;return d}const u=a?joinItems(l,a):l;return o==="option"&&(i||s)&&u.length>0?divideWords(e,t,u):[u]}function bareUses(e,t,n){
if(isEqual(n,t.implicit))return[[]];const o=[t.implicit].flat(),i=t.multiple&&Array.isArray(n)?n:[],s=[[]];for(let a=0;a<
i.length&&o.length>0;){const c=isEqual(i.slice(a,a+o.length),o);c?s.push([]):s.at(-1).push(i[a]),a+=c?o.length:1}if(s.length===
1)return textUses(e,t,n);const r=s.map(a=>a.length?textUses(e,t,a):[]);if(!r.includes(void 0))return r.flatMap((a,c)=>c===
0?a:[[],...a])}function readItem({type:e},t){if(t===void 0)return[];const n=tryParseArgs([`--it=${t}`],{options:{it:{type:e}}});
return n.kind==="values"?[n.values.it]:[]}function usesFor(e,t,n){const{kind:o,role:i,implicit:s,attached:r,format:a,delimiter:c}=t,
l=[];o==="boolean"&&n===!0&&l.push([[]]);const u=hasOptionalValue(t);u&&l.push(bareUses(e,t,n));const f=p=>readItem(t,itemTextOf(
t,p)).some(h=>typeof h==typeof p&&isSameItem(t,h,p)),d=itemsOf(t,s)??[s];if(!u||!r&&d.every(f)){const p=textUses(e,t,n);
l.push(p),p&&i==="positional"&&c&&l.push([["",...p[0]]])}return a&&!isConverted(t)&&l.push(...usesFor(e,{...t,format:void 0},
n)),l.filter(p=>p!==void 0)}function losingUses(e){const{choiceList:t,min:n,max:o,map:i,minValues:s,maxValues:r}=e,a=`${t?.[0]??
(isInBounds(e,1)?1:o??n)}`;return readItem(e,a).length===0?[]:[s,r<MAX_WORDS?r:s].map(c=>[Array(c||1).fill(i?`key=${a}`:
a)])}var MAX_CLUSTER=1e6;function wordsOfUse(e,t,n){const[o,...i]=n,{option:s}=t[0],r=s.terminator?[s.terminator]:[],a=t.
filter(({role:c})=>c==="name");return[...n.length===1?a.map(c=>[`${spell(c)}=${o}`]):[],...a.map(c=>[spell(c),...n,...r]),
...a.filter(({long:c})=>!c).map(c=>[spell(c)+o,...i,...r]),...s.dashNumber?[[`-${o}`]]:[]].find(c=>{const{uses:[l],faults:u}=match(
c,e);return l?.argument.key===s.key&&u.length===0&&isEqual(textsOf(l),n)})}function*formsOfOption(e,{argument:t,value:n,
fallback:o},i){const s=findNamed(e,t.key),r=[...spellingsOf(e.spellings,s)].sort((u,f)=>Number(f.long)-Number(u.long));if(r.
length===0)return;const a=negationOf(e.spellings,s);a&&isEqual(n,negatedValue(t))&&(yield[a]);for(const u of i){const f=u.
map(d=>wordsOfUse(e,r,d));f.includes(void 0)||(yield f.flat())}const c=r.find(u=>!u.long&&u.role==="name"&&t.kind==="cou\
nt"),l=c?Number(n)-Number(o??0):0;l>0&&l<=MAX_CLUSTER&&(yield[`-${c.name.repeat(l)}`])}function formsOf(e,t,n){const{argument:o,
value:i}=t,s=o.passthrough?[END_OF_OPTIONS]:[],r=n?losingUses(o):[],a=e.flatMap(c=>{const l=[...usesFor(c,o,i),...r];return o.
role==="option"?[...formsOfOption(c,t,l)]:l.map(u=>[...s,...u.flat()])});return[...new Map(a.map(c=>[JSON.stringify(c),c])).
values()]}function cannotWrite(e,t){throw new RangeError(`${quote(e)} cannot be written: ${t}`)}function withoutMissing(e,t){
const n=o=>o&&o.role!=="group"&&(o.default!==void 0||isCollected(o));return Object.fromEntries(Object.entries(t).filter(
([o,i])=>i!==void 0||!n(findNamed(e,o))))}function checkLength(e,t){let n=t.length;for(const{argument:o,value:i,isDefault:s,
implied:r}of e.values())s||r||o.delimiter||o.implicit!==void 0||o.maxValues===0||(n+=itemsOf(o,i)?.length??0,n>MAX_WORDS&&
cannotWrite(o.key,`a command line has at most ${MAX_WORDS} words`))}function wantedOf(e,t){const n=createParse(e),o=new Map;
for(const i of e.arguments){if(i.shape==="exit")continue;let s;try{s=defaultOf(n,i)}catch{}const{key:r}=i,a=Object.hasOwn(
t,r)?t[r]:s;i.map&&a instanceof Map&&cannotWrite(r,"it must be a plain object");const c=canStandFor(i,a,s);o.set(r,{argument:i,
fallback:s,value:a,isDefault:c})}for(const{argument:i,value:s,isDefault:r}of o.values()){const a=Object.hasOwn(t,i.key)&&
!r&&!isEqual(s,negatedValue(i));for(const{target:c,value:l}of i.implied??[]){const u=o.get(c.key);a&&!Object.hasOwn(t,c.
key)&&(u.value=l,u.isDefault=canStandFor(c,l,u.fallback)),canStandFor(c,u.value,l)&&(u.implied=a?"surely":u.implied??"po\
ssibly")}}return o}function targetOf(e,t){let n=commandAt(e);for(n.commandKeys&&(n=commandAt(e,`${t.command??""}`));n.defaultCommand!==
void 0;)n=childOf(n,n.defaultCommand);requiresCommand(n)&&cannotWrite("command","it is incomplete");const o=withoutMissing(
n,t);for(const[r,a]of Object.entries(o))a!==void 0&&!Object.hasOwn(n.emptyResult,r)&&cannotWrite(r,"this command has no \
such key");const i=findNamed(n,"unknown")?[]:o.unknown??[];(!Array.isArray(i)||i.some(r=>typeof r!="string"))&&cannotWrite(
"unknown","it must be a list of words");const s=wantedOf(n,o);return checkLength(s,i),{command:n,given:o,wanted:s,unknown:i}}
function argumentPart(e,t,n){const{argument:o,isDefault:i,implied:s}=t,{key:r}=o,{groups:a,withRules:c}=e.command,l=a.filter(
v=>argumentsOf(v).includes(o)),u=c.filter(v=>v.requiredUnless?.includes(r)),f=[...l,...u].map(v=>v.key);f.push(...Object.
keys(o.implies??{})),s!=="surely"&&f.push(r);const d=i&&l.some(v=>v.lastWins);let p;const h=()=>p??=formsOf(n,t,d),m=!i&&
!s,g=!i&&s!=="surely"&&h().length>0;m&&!g&&cannotWrite(r,"no words give its value");const $=!m||o.refusesRepeat&&e.unknown.
length>0;return{affects:f,forms:h,usual:g,optional:$}}function checkPositionalsInOrder(e,t){let n;for(const[o,i]of e.entries()){
const{optional:s,forms:r}=t[o];n&&!s&&!i.required&&cannotWrite(i.key,`${quote(n.key)} stands before it, and would take i\
ts words`),!(o===e.length-1)&&!r().some(c=>c.length>=i.maxValues)&&(n??=i)}}function splitUnknown(e){const t=Math.max(e.
map(isDashed).lastIndexOf(!1)+1,1);return[e.slice(0,1),e.slice(1,t),e.slice(t)].filter(n=>n.length>0)}function unknownPart(e,t){
const n=t.flatMap(({spellings:s})=>s.all).filter(({long:s,takesRest:r})=>!s&&!r),o=[...new Set(["-",...n.map(s=>spell(s))])].
map(s=>e.map(r=>isDashed(r)?s+r.slice(1):r));return{affects:["unknown"],forms:()=>o,usual:!0,optional:!1}}function partsOf(e){
const{command:t,wanted:n,unknown:o}=e,i=ancestorsOf(t),s=i.filter(l=>l.collectsUnknown).flatMap(defaultChainOf),r=i.filter(
({path:l})=>s.some(u=>isEqual(u.path,l))).pop(),a=[],c=[];for(const[l,u]of i.entries()){const{parent:f,path:d,positionals:p}=u;
if(f){const v=()=>[d.slice(-1)],y=f.defaultCommand===d.at(-1);a.push({affects:["command"],forms:v,usual:!0,optional:y})}
const h=i.slice(l).flatMap(defaultChainOf),m=[];for(const v of u.arguments.slice(f?.arguments.length)){if(v.shape==="exi\
t"||!allowsCli(v))continue;(v.role==="option"?a:v.passthrough?c:m).push(argumentPart(e,n.get(v.key),h))}checkPositionalsInOrder(
p,m);const g=[...p.map(({key:v})=>v),"unknown"],$=()=>[[END_OF_OPTIONS]];a.push({affects:g,forms:$,usual:!1,optional:!0},
...m);for(const v of u===r?splitUnknown(o):[])a.push(unknownPart(v,i.flatMap(defaultChainOf)))}return[...a,...c]}var MAX_TRIES=2e4,
TRIES_PER_EDIT=.1,WORDS_PER_TRY=200,MAX_TRIES_PER_LINE=20,BROKEN_RULE_FACTOR=10,DETOUR_COST=3;function*editsOf(e,t,n){const o=[
...e.keys()],s=[o.filter(r=>e[r].affects.includes(n)),o].flatMap(r=>[{chosen:r,moves:!1},{chosen:r,moves:!0}]);for(const{
chosen:r,moves:a}of s)for(const c of r){const l=t.filter(([d])=>d!==c),u=t.findIndex(([d])=>d===c);u>=0&&e[c].optional&&
(yield l);const f=u>=0?u:l.filter(([d])=>d<c).length;for(let d=0;d<=(a?l.length:0);d++){const p=(f+d)%(l.length+1);for(const h of e[c].
forms().keys())yield[...l.slice(0,p),[c,h],...l.slice(p)]}}}function searchForLine(e,t){const n=f=>f.flatMap(([d,p])=>e[d].
forms()[p]),o=f=>{const d=f.filter(([p])=>!e[p].usual).map(p=>f.filter(h=>h!==p)).find(p=>t(n(p)).length===0);return d?o(
d):f},i=e.flatMap((f,d)=>f.usual?[[d,0]]:[]),a=[[{edits:[i,i.filter(([f])=>!e[f].optional)].values(),line:[],mismatches:1/0,
detours:0}]],c=new Set,l=new Map;let u;for(let f=0;f<MAX_TRIES;f+=TRIES_PER_EDIT){const d=a.find(O=>O?.length),p=d?.shift();
if(!p)break;const{done:h,value:m}=p.edits.next();if(h||d.push(p),h||c.has(`${m}`))continue;c.add(`${m}`);const g=n(m),$=t(
g);if($.length===0)return n(o(m));(!u||$.length<u.length)&&(u=$,f=0);const v=Math.min(1+g.length/WORDS_PER_TRY,MAX_TRIES_PER_LINE);
f+=u[0][1]===BREAKS_A_RULE?BROKEN_RULE_FACTOR*v:v;const y=$.map(([O])=>O),b=(l.get(`${y}`)??0)+1;l.set(`${y}`,b);const x=m.
length>p.line.length&&b===1?1:0,w=$.length,k=p.detours+(w<p.mismatches+x?0:1),E=w+DETOUR_COST*k+Math.round(Math.log2(b)),
S=editsOf(e,m,y[0]);a[E]??=[],a[E].unshift({edits:S,line:m,mismatches:w,detours:k})}cannotWrite(...u[0])}function toArgs(e,t){
const n=targetOf(t,e),o=partsOf(n);try{return searchForLine(o,createLineChecker(t,n,!0))}catch(i){if(!(i instanceof RangeError&&
n.command.nonCliOptions))throw i;return searchForLine(o,createLineChecker(t,n,!1))}}async function complete(e,t){const{entries:n,
paths:o}=await offerFor(e,t,"prefix"),i=n.map(({value:s,description:r})=>r?{value:s,description:r}:{value:s});return o?{
candidates:i,paths:o}:{candidates:i}}function withoutUndefined(e){const t=Object.entries(e).filter(([,n])=>n!==void 0);return Object.
fromEntries(t)}function toJson(e,t=[]){if(e===null||typeof e=="boolean")return e;if(typeof e=="string"||typeof e=="bigin\
t")return`${e}`;if(typeof e=="number")return Number.isFinite(e)?e+0:void 0;const n=Array.isArray(e);if(!(n||isPlainObject(
e))||t.includes(e))return;const o=(n?[...e.keys()]:Object.keys(e)).map(i=>{const s=Object.getOwnPropertyDescriptor(e,i)?.
value;return[i,toJson(s,[...t,e])]});if(!o.some(([,i])=>i===void 0))return n?o.map(([,i])=>i):Object.fromEntries(o)}function describeSpec(e,t={}){
return{format:1,...describeCommand(commandAt(e,t.command))}}function shownKeys(e,t=[]){return t.filter(n=>isShown(findNamed(
e,n)))}function publicValue(e,t){return(e.role==="group"?e.members.some(o=>!isShown(o)&&[t].flat().includes(o.key)):e.secret)||
!isShown(e)?void 0:toJson(t)}function describeConditions(e,{requiredIf:t}){const n=Object.entries(t??{}).map(([o,i])=>[o,
publicValue(findNamed(e,o),i)]);return t&&n.every(([,o])=>o!==void 0)?Object.fromEntries(n):void 0}function describeArgument(e,t){
const{secret:n,choices:o,choiceList:i,complete:s,maxValues:r,extensions:a}=t,[c,...l]=t.variables??[],u=!isWaived(e,t),f=u?
shownKeys(e,t.requiredUnless):[],d=isRecord(o)?o:void 0,p=h=>toJson(h);return withoutUndefined({type:t.kind,required:u&&
!!t.required,default:n?void 0:toJson(t.default),computedDefault:typeof t.default=="function"||void 0,defaultText:t.defaultText,
choices:n?void 0:i?.map(h=>({value:toJson(h)??`${h}`,...d?.[h]?{description:d[h]}:{}})),choiceAliases:n?void 0:t.choiceAliases&&
{...t.choiceAliases},ignoreCase:!!t.ignoreCase,min:p(t.min),max:p(t.max),multiple:!!(t.multiple||t.passthrough),arity:[t.
minValues+0,r===MAX_WORDS?null:r],delimiter:t.delimiter,env:c,envAliases:l,cliOnly:t.cliOnly||void 0,configurable:t.configurable===
!1&&!t.cliOnly?!1:void 0,secret:!!n,requires:shownKeys(e,t.requires),conflicts:shownKeys(e,t.conflicts),requiredUnless:f.
length>0?f:void 0,requiredIf:u?describeConditions(e,t):void 0,implies:Object.fromEntries((t.implied??[]).flatMap(({target:h,
value:m})=>{const g=publicValue(h,m);return g===void 0?[]:[[h.key,g]]})),description:descriptionOf(e,t)||void 0,valueName:r>
0?valueNameOf(e,t):void 0,heading:t.heading,deprecated:t.deprecated,complete:typeof s=="function"?"function":s,extensions:a&&
[...a]})}function waysToType(e,t){const n=spell(e,t);return e.long&&e.dashes==="-"?[n,`-${n}`]:[n]}function describeOption(e,t){
const n=spellingsOf(e.spellings,t),o=n.filter(c=>c.role==="name"),i=n.find(c=>c.role==="negation"),s=o.find(c=>!c.long),
r=o.find(c=>c.long),a=o.filter(c=>hasNegation(e.spellings,c));return withoutUndefined({short:s?.name,long:allowsCli(t)?r?.
name:t.long||void 0,aliases:allowsCli(t)?o.filter(c=>c!==s&&c!==r).map(c=>c.name):[...t.aliases??[]],spellings:[...o.flatMap(
c=>waysToType(c,!1)),...a.flatMap(c=>waysToType(c,!0)),...i?[spell(i)]:[]],negatedShort:i?.name,dashNumber:n.some(c=>c.role===
"number")||void 0,...describeArgument(e,t),negatable:a.length>0,map:!!t.map,implicit:t.secret?void 0:toJson(t.implicit),
attached:!!t.attached,hyphenValues:t.maxValues>0&&!!n[0]?.takesAnyWord,requireEquals:t.requireEquals||void 0,terminator:t.
terminator,cli:allowsCli(t)?void 0:!1,global:!!t.global,inherited:isInherited(e,t),builtIn:isBuiltIn(t)})}function describeOptions(e){
const t=new Map,n=e.arguments.filter(o=>!allowsCli(o));for(const o of[...n,...spellingsByOption(e.spellings).keys()]){if(o.
hidden)continue;let{key:i}=o;for(;t.has(i);)i=`--${i}`;t.set(i,describeOption(e,o))}return Object.fromEntries(t)}function describeGroup(e,t){
const{members:n,required:o,multiple:i,together:s,lastWins:r}=t;return{members:n.filter(isShown).map(({key:a})=>a),required:o,
multiple:i,together:s,lastWins:r,requires:shownKeys(e,t.requires),conflicts:shownKeys(e,t.conflicts)}}function describeCommand(e){
const{spec:t,path:n,parent:o}=e,i=shownCommands(e),s=e.arguments.slice(o?.arguments.length).filter(a=>a.role==="position\
al"&&!a.hidden),r=e.groups.slice(o?.groups.length).filter(isShown);return withoutUndefined({name:n.at(-1)??programNameOf(
e),command:n.join(" "),usage:usageOf(e),version:e.version,description:t.description,epilog:t.epilog,examples:(t.examples??
[]).map(({command:a,description:c})=>c?{command:a,description:c}:{command:a}),aliases:[...t.aliases??[]],heading:t.heading,
deprecated:t.deprecated,standalone:!!t.standalone,defaultCommand:i.find(a=>a===e.defaultCommand),commandRequired:requiresCommand(
e),stopEarly:e.stopEarly,unknown:t.unknown,repeats:e.refusesRepeats?"error":"last",syntax:e.gnu?"gnu":void 0,singleDash:e.
singleDash||void 0,booleanWords:e.booleanWords||void 0,help:e.builtInHelp,envPrefix:e.envPrefix,configurable:e.configurable?
void 0:!1,options:describeOptions(e),positionals:Object.fromEntries(s.map(a=>[a.key,{...describeArgument(e,a),passthrough:!!a.
passthrough,...a.hyphenValues&&{hyphenValues:!0}}])),groups:Object.fromEntries(r.map(a=>[a.key,describeGroup(e,a)])),commands:Object.
fromEntries(i.map(a=>[a,describeCommand(childOf(e,a))]))})}function createSchema(e){return withoutUndefined(e)}function anyOf(e){
return e.length===1?e[0]:{anyOf:e}}function patternFor(e){return`^(?:${e.map(n=>n.replace(/[\\^$.*+?()[\]{}|]/g,"\\$&")).
join("|")})$`}function explanationOf({description:e,deprecated:t}){const n=t!==void 0&&english().deprecatedNote({advice:t});
return[e?.trim(),...bracketNotes([n])].filter(Boolean).join(`

`)||void 0}function boundsOf({kind:e,min:t=-1/0,max:n=1/0}){const o=e==="number"?1/0:Number.MAX_SAFE_INTEGER;return createSchema(
{minimum:toJson(Math.max(Number(t),e==="count"?0:-o)),maximum:toJson(Math.min(Number(n),o))})}function choiceForms(e,t){
const{choices:n,choiceList:o,choiceAliases:i={}}=e,s=[...new Set(o)].filter(c=>toJson(c)!==void 0&&isInBounds(e,c)),r=Object.
keys(i),a=isRecord(n)&&!t?s.map(c=>createSchema({const:c,description:n[c]||void 0})):s.length>0?[{enum:s}]:[];return r.length>
0?[...a,{type:"string",pattern:patternFor(r)}]:a}function itemForms(e,t){const{kind:n,choiceList:o,secret:i,min:s,max:r}=e;
if(isConverted(e))return["string","number","boolean"].map(c=>({type:c}));if(o&&!i)return choiceForms(e,t);if(n==="string"||
n==="boolean")return[{type:n}];const a={type:n==="number"?n:"integer",...boundsOf(e)};return n==="bigint"&&(s??r)===void 0?
[a,{type:"string",pattern:"^-?[0-9]+$",maxLength:MAX_BIGINT_LENGTH}]:[a]}function valueForms(e,t){const{shape:n,arity:o,
multiple:i,minValues:s,maxValues:r}=e;if(n==="single")return t;const a=t.length>0&&anyOf(t);if(n==="map")return[{type:"o\
bject",propertyNames:{minLength:1},additionalProperties:a}];if(!o)return[{type:"array",items:a},...t];const c=r<MAX_WORDS&&
!(i&&n==="list"),l=createSchema({type:"array",items:a,minItems:s,maxItems:c?r:void 0});return[l,...i?[{type:"array",...n===
"tuples"?{items:l}:{maxItems:0}}]:[],...s<=1?t:[]]}function publicDefaultOf(e){const{default:t,secret:n,kind:o}=e;if(!n)
return o!=="bigint"?toJson(t):typeof t=="bigint"&&Number.isSafeInteger(Number(t))?Number(t):void 0}function argumentSchema(e,t){
const{kind:n,implicit:o,canBeNegated:i,min:s=0}=e,r=o===void 0?[]:[{const:!0}],a=i&&n!=="boolean"&&!(n==="count"&&s>0),c=anyOf(
[...valueForms(e,[...itemForms(e,t),...r]),...a?[{const:!1}]:[],{type:"null"}]);if(t)return c;const l=explanationOf(e),u=l&&
isRecord(e.choices)?{allOf:[{description:l},c]}:c;return createSchema({description:l,default:publicDefaultOf(e),...u})}function isInHiddenCommand(e){
return ancestorsOf(e).some(({parent:t,spec:n,path:o})=>t&&n.hidden&&t.defaultCommand!==o.at(-1))}function isListed(e){return!e.
spec.hidden&&!isInHiddenCommand(e)}function lastDefaultOf(e){const{defaultCommand:t}=e;return t===void 0?e:lastDefaultOf(
childOf(e,t))}function styledNameOf({role:e,key:t,long:n},o){if(!o)return t;const i=e==="option"?n||t:kebabCase(t);return o===
"snake"?snakeCase(i):i}function sectionFor(e,t,n){const o=e.path.length,i=(u,f)=>findInSection(u,o,f)??findRestyled(u,f),
s=allCommandsOf(e).filter(u=>u.defaultCommand===void 0&&!requiresCommand(u)),r=new Map;for(const u of s)for(const f of declaredAlong(
u).flatMap(allNamesOf)){const d=i(u,f);d&&(r.has(f)||r.set(f,new Map),r.get(f).set(d,ownerOf(u,d)))}const a=new Map,c=lastDefaultOf(
e);for(const u of declaredAlong(c)){const f=findNamed(c,u.key);if(f.hidden||isInHiddenCommand(ownerOf(c,f)))continue;const d=[
styledNameOf(f,n),...allNamesOf(u)].find(p=>i(c,p)===f&&r.get(p)?.has(f));d!==void 0&&a.set(d,f)}const l=new Map(Object.
keys(e.spec.commands??{}).map(u=>[u,sectionFor(childOf(e,u),scopeBelow(t,u),n)]));return{command:e,scope:t,style:n,children:l,
ends:s,targets:r,offers:a}}function objectKeysOf(e){const t=new Map,n=i=>(t.has(i)||t.set(i,{targets:new Map,readings:[],
isOffered:!1}),t.get(i)),o=e.some(({prefix:i})=>!i);for(const i of e)addNames(n,i,!i.prefix||!o),i.prefix||addSections(n,
i.section);return t}function addNames(e,{section:t,prefix:n},o){const i=new Set;for(const[s,r]of t.targets){if(!s.startsWith(
n))continue;const a=s.slice(n.length),c=e(a),l=o&&t.offers.get(s);l&&(c.targets.set(l,r.get(l)),c.isOffered=!0);for(const[
u,f]of r)c.targets.set(u,f);for(const{index:u}of a.matchAll(/\./g))i.add(a.slice(0,u))}for(const s of i)mapsNamed(t.scope,
n+s).length>0||e(s).readings.push({section:t,prefix:`${n}${s}.`})}function addSections(e,t){const{command:n,scope:o,style:i,
children:s}=t,r=commandNamesOf(o);for(const[a,c]of r){const l=s.get(c),u=n.path.length;if(l.ends.every(h=>setsMap(h,u,a,
c)))continue;const f=e(a);f.readings.push({section:l,prefix:""});const d=snakeCase(c),p=i==="snake"&&r.get(d)===c?d:c;f.
isOffered||=a===p&&isListed(l.command)}}function configSchema(e,t={}){const{keys:n}=t;if(n!==void 0&&n!=="kebab"&&n!=="s\
nake")throw new RangeError(`'keys' must be "kebab" or "snake", not ${quote(String(n))}`);const o={definitions:new Map,references:new Map},
i=sectionFor(compile(e),createScope(e),n),s=objectSchema(o,[{section:i,prefix:""}]);return createSchema({$schema:"http:/\
/json-schema.org/draft-07/schema#",title:e.name,...s,properties:{$schema:{type:"string"},...s.properties},definitions:Object.
fromEntries(o.definitions)})}function refer({definitions:e,references:t},n,o,i){if(!t.has(n)){const s=i();let r=o.join("\
.").replace(/[^\w.-]/g,"_");e.has(r)&&(r+=`:${e.size}`),e.set(r,s),t.set(n,{$ref:`#/definitions/${r}`})}return{...t.get(
n)}}function objectSchema(e,t){const n=[],o=new Map;for(const[i,s]of objectKeysOf(t)){const r=keySchema(e,s);s.isOffered?
n.push([i,r]):addTo(o,JSON.stringify(r),i)}return{type:"object",properties:Object.fromEntries(n),patternProperties:Object.
fromEntries([...o].map(([i,s])=>[patternFor(s),JSON.parse(i)])),additionalProperties:!1}}function keySchema(e,{targets:t,
readings:n}){const o=[...t].map(([a,c])=>{const l=!!a.hidden||isInHiddenCommand(c);return refer(e,a,[...c.path,a.key],()=>argumentSchema(
a,l))});if(n.length===0)return anyOf(o);const i=n.map(({section:a,prefix:c})=>[...a.command.path,c]),s=n.find(({prefix:a})=>!a)?.
section.command,r=refer(e,JSON.stringify(i),i[0],()=>createSchema({description:s&&isListed(s)?explanationOf(s.spec):void 0,
...objectSchema(e,n),type:s?["object","null"]:"object"}));return anyOf([...o,r])}function plainLines(e){return e.split(/\r\n?|\n/).
map(plainText)}function isListedAbove(e,{argument:t}){return e.parent!==void 0&&t?.role==="option"&&(isBuiltIn(t)||isInherited(
e,t))}function pagesOf(e){return allCommandsOf(compile(e)).filter(t=>!ancestorsOf(t).some(n=>n.parent&&n.spec.hidden)).map(
t=>({command:t,title:titleOf(t),usage:plainLines(usageOf(t)).map(n=>n.trim()).filter(Boolean),description:descriptionBlocks(
t.spec.description,!1),notes:bracketNotes([deprecationNote(t,t.spec.deprecated)]),sections:sectionsOf(t,!1).map(({heading:n,
rows:o})=>({heading:n,rows:o.filter(i=>!isListedAbove(t,i))})).filter(({rows:n})=>n.length>0),examples:t.spec.examples??
[],epilog:descriptionBlocks(t.spec.epilog,!1)}))}function pageNotesOf({command:e},{argument:t,notes:n}){return t?.global&&
e.commandKeys?[...n,...bracketNotes([messagesOf(e).globalNote])]:n}var ESCAPES={"\\":"\\e","-":"\\-","'":"\\(aq",'"':"\\(\
dq","`":"\\(ga","^":"\\(ha","~":"\\(ti"},LINE_LENGTH=76;function escapeMarkup(e){return plainText(e).replace(/[\\\-'"`^~]/g,
t=>ESCAPES[t])}function escapeRoff(e){return escapeMarkup(e).replace(/[^ -~]/gu,t=>`\\[u${t.codePointAt(0).toString(16).
toUpperCase().padStart(4,"0")}]`)}function guardLine(e){return e.replace(/^(?=\.|$)/,"\\&").replace(/[.!?][)\]]*$/,"$&\\&")}
function fillRoff(e){return fillLines(e,LINE_LENGTH,"at spaces").map(guardLine)}function roffProse(e){return fillRoff(wordsOf(
e).map(escapeRoff))}function roffLiteral(e){return[".nf",...plainLines(e).map(n=>guardLine(escapeRoff(n.trimEnd()))),".f\
i"]}function roffSyntax(e){return tokensOf(e).map((t,n)=>n%2===0?escapeRoff(t):`\\f${partOf(t)==="literal"?"B":"I"}${escapeRoff(
t)}\\fR`).join("")}function joinParagraphs(e,t=".PP"){return e.filter(n=>n.length>0).flatMap((n,o)=>o===0||/^\.(?:TP|IP|RS)/.
test(n[0])?n:[t,...n])}function roffBlocks(e){return e.map(({kind:t,marker:n,text:o})=>{if(t!=="item")return t==="prose"?
roffProse(o):roffLiteral(o);const i=n.search(/\S/),s=n.trim(),r=[`.IP "${escapeRoff(s)}" ${s.length+1}`,...roffProse(o)];
return i>0?[`.RS ${i}`,...r,".RE"]:r})}function roffRow(e,t){const{term:n,description:o,choices:i}=t,s=pageNotesOf(e,t).
join(" "),[r,...a]=o,c=r?.kind==="prose",l=o.length===(c?1:0),u=joinParagraphs([...roffBlocks(c?a:o),...i.map(([d,p])=>[
".TP",`\\fB${escapeRoff(d)}\\fR`,...roffProse(oneLine(p))]),l?[]:roffProse(s)]),f=c&&!u[0]?.match(/^\.(?:TP|IP|RS)/)?[".\
PP"]:[];return[".TP",guardLine(roffSyntax(n)),...roffProse(`${c?r.text:""} ${l?s:""}`),...u.length>0?[".RS",...f,...u,".\
RE"]:[]]}function usageLines({usage:e}){return e.flatMap((t,n)=>[...n>0?[".br"]:[],...fillRoff(wordsOf(roffSyntax(t)))])}
function pageParts(e){const t=e.examples.flatMap(({command:n,description:o})=>[...roffBlocks(descriptionBlocks(o,!1)),["\
.RS 4",".PP",...roffLiteral(n),".RE"]]);return[...e.sections.map(({heading:n,rows:o})=>[n,o.flatMap(i=>roffRow(e,i))]),[
messagesOf(e.command).examplesHeading,joinParagraphs(t)],[messagesOf(e.command).notesHeading,joinParagraphs(roffBlocks(e.
epilog))]]}function commandLines(e){return[`.SS "${escapeRoff(e.title)}"`,...joinParagraphs([usageLines(e),...roffBlocks(
e.description),roffProse(e.notes.join(" ")),...pageParts(e).flatMap(([t,n])=>n.length>0?[[`\\fI${escapeRoff(withColon(t))}\
\\fR`],n]:[])])]}function environmentLines(e,t){const n=new Set(t.map(({argument:o})=>o));return e.flatMap(({command:o,title:i})=>o.
withEnv.slice(o.parent?.withEnv.length).filter(s=>!s.hidden&&!n.has(s)).flatMap(s=>[".TP",s.variables.map(r=>`\\fB${escapeRoff(
r)}\\fR`).join(", "),...roffProse(messagesOf(o).variableDescription({name:allowsCli(s)?labelOf(o,s):s.long||s.key,command:i}))]))}
function buildDate(){const e=readSetting("SOURCE_DATE_EPOCH");if(!e)return new Date;if(/^\d{1,11}$/.test(e))return new Date(
Number(e)*1e3);throw new RangeError(`SOURCE_DATE_EPOCH must be a number of seconds, not ${quote(e)}`)}function formatMan(e,t={}){
const{section:n=1,date:o=buildDate()}=t;if(!/^\w+$/.test(`${n}`))throw new RangeError(`${quote(`${n}`)} is not a section\
 of the manual`);const i=typeof o=="string"?o:o.toISOString().slice(0,10),s=pagesOf(e),[r,...a]=s,c=messagesOf(r.command),
l=[r.title,e.version].filter(Boolean).join(" "),u=descriptionBlocks(e.description,!0)[0]?.text.split(`
`)[0],f=r.sections.find(({heading:$,rows:v})=>$===c.environmentHeading&&v.some(({argument:y})=>y?.cli===!1)),d=f?.rows??
[],p=pageParts({...r,sections:r.sections.filter($=>$!==f)}),h=p.splice(-2),m=[[c.synopsisHeading,usageLines(r)],[c.descriptionHeading,
joinParagraphs([...roffBlocks(r.description),roffProse(r.notes.join(" "))])],...p,[c.referenceHeading,a.flatMap(commandLines)],
[c.environmentHeading,[...d.flatMap($=>roffRow(r,$)),...environmentLines(s,d)]],...h],g=[`.SH "${escapeMarkup(c.nameHeading.
toUpperCase())}"`,...fillRoff(wordsOf(`${r.title} - ${u?.replace(/\.$/,"")??c.manualSummary}`).map(escapeMarkup))];return[
.../[^ -~]/.test(g.join(""))?['.\\" -*- coding: UTF-8 -*-']:[],`.TH "${escapeRoff(r.title.toUpperCase())}" "${n}" "${escapeRoff(
i).replaceAll("\\-","-")}" "${escapeRoff(l)}"`,".nh",".ad l",...g,...m.flatMap(([$,v])=>v.length>0?[`.SH "${escapeRoff($.
toUpperCase())}"`,...v]:[]),""].join(`
`)}function splitAtUrl(e){const t=/\b(?:(?:https?|ftp):\/\/|(?<![^(*_~])www\.(?=\w))[^\s<>"`\\]+/i.exec(e);if(!t)return[
e,"",""];const[n]=t,o=(a,c)=>n.split(c).length-n.split(a).length,i={")":o("(",")"),"]":o("[","]")};let s=n.length;for(;s>
0;s--){const a=n[s-1];if(!".,:;!?'".includes(a)){if((i[a]??0)<=0)break;i[a]--}}const{index:r}=t;return[e.slice(0,r),n.slice(
0,s),e.slice(r+s)]}function escapeText(e){return e.replace(/[\\`*[\]<>|&~#$]|(?<![a-z\d])_|_(?![a-z\d])/gi,"\\$&")}function linkTo(e){
if(!/^www/i.test(e))return`<${e}>`;const t=escapeText(e);return t===e?e:`[${t}](<http://${t}>)`}function escapeWord(e){let t="";
for(let n=plainText(e);n;){const[o,i,s]=splitAtUrl(n);t+=escapeText(o)+(i&&linkTo(i)),n=s}return t}function escapeMarkdown(e){
return wordsOf(e).map(escapeWord).join(" ").replace(/^[-+=]/,"\\$&").replace(/^(\d+)([.)])(?= |$)/,"$1\\$2")}function fenceFor(e,t){
const n=e.match(/`+/g)??[];return"`".repeat(n.reduce((o,i)=>Math.max(o,i.length+1),t))}function codeSpan(e){const t=fenceFor(
e,1),n=t.length>1?" ":"";return t+n+plainText(e)+n+t}function codeBlock(e,t="text"){const n=fenceFor(e,3);return[n+t,...plainLines(
e),n]}function joinBlocks(e){return e.filter(t=>t.length>0).flatMap((t,n)=>n>0?["",...t]:t)}function blockLines(e){const t=[];
return e.flatMap(({kind:n,marker:o,text:i},s)=>{const r=s>0&&(n!=="item"||t.length===0)?[""]:[];if(n!=="item")return t.length=
0,[...r,...n==="prose"?[escapeMarkdown(i)]:codeBlock(i)];const a=o.search(/\S/);for(;t.length>0&&t.at(-1).written>=a;)t.
pop();const c=" ".repeat(t.at(-1)?.inner??0)+(/\d/.test(o)?`${o.trim()} `:"- ");return t.push({written:a,inner:c.length}),
[...r,c+escapeMarkdown(i)]})}function markdownRow(e,t){const{term:n,description:o,choices:i}=t,[s,...r]=o,a=s?.kind==="p\
rose",c=escapeMarkdown([a?s.text:"",...pageNotesOf(e,t)].join(" "));return hangingIndent("- ",joinBlocks([[codeSpan(n)+(c&&
`: ${c}`)],blockLines(a?r:o),i.map(([l,u])=>`- ${codeSpan(l)}`+(u&&`: ${escapeMarkdown(oneLine(u))}`))]))}function pageLines(e){
const{command:t,title:n,usage:o,description:i,sections:s,examples:r}=e,a=t.parent?"##":"#",{version:c}=t.spec,l=messagesOf(
t),u=f=>[`${a}# ${escapeMarkdown(f)}`];return joinBlocks([[`${a} ${escapeMarkdown(n)}`],c?[escapeMarkdown(l.versionLine(
{version:c}))]:[],blockLines(i),e.notes.map(escapeMarkdown),codeBlock(o.join(`
`)),...s.flatMap(({heading:f,rows:d})=>[u(f),d.flatMap(p=>markdownRow(e,p))]),r.length>0?u(l.examplesHeading):[],...r.flatMap(
f=>[blockLines(descriptionBlocks(f.description,!1)),codeBlock(f.command,"sh")]),e.epilog.length>0?u(l.notesHeading):[],blockLines(
e.epilog)])}function formatMarkdown(e){return`${joinBlocks(pagesOf(e).map(pageLines)).join(`
`)}
`}var completionShells=Object.freeze(["bash","zsh","fish","nushell","elvish","powershell"]);function completionScript(e,t){
if(!/^[^-=][^=]*$/.test(t)||!isPrintable(t))throw new RangeError(`${quote(t)} cannot be the name of a command`);const n="\
_complete_"+t.replace(/[^a-z\d]/gi,o=>`_${o.charCodeAt(0).toString(16)}_`);if(e==="bash")return bashScript(t,n);if(e==="\
zsh")return zshScript(t,n);if(e==="fish")return fishScript(t,n);if(e==="nushell")return nushellScript(t,n);if(e==="elvis\
h")return elvishScript(t,n);if(e==="powershell")return powerShellScript(t,n);throw new RangeError(`no script for ${quote(
`${e}`)}: use one of ${completionShells.join(", ")}`)}
export { ArgList, EarlyExit, Lexer, ParseError, ProgramError, SpecError, answerCompletion, checkSpec, complete, completionScript, completionShells, configSchema, defineCommand, defineOptions, defineSpec, describeSpec, exitWith, formatError, formatHelp, formatMan, formatMarkdown, formatUsage, parseArgs, parseArgsOrExit, runApp, runProgram, scanArgs, toArgs, tryParseArgs, usageError };
