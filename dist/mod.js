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
var looksLikeTrueOrFalse=(function(e=""){return e.length<=5&&isTrueOrFalse(e.toLowerCase())});
var english=(function(){return texts??=
{usageLabel:"Usage:",errorLabel:"error:",tipLabel:"tip:",warningLabel:"warning:",optionsPlaceholder:"OPTIONS",commandPlaceholder:"\
COMMAND",pairPlaceholder:"KEY=VALUE",commandsHeading:"Commands",argumentsHeading:"Arguments",optionsHeading:"Options",globalOptionsHeading:"\
Global options",examplesHeading:"Examples",defaultCommandHeading:e=>`For the default command '${e.command}'`,nameHeading:"\
Name",synopsisHeading:"Synopsis",descriptionHeading:"Description",referenceHeading:"Command reference",environmentHeading:"\
Environment",notesHeading:"Notes",manualSummary:"manual",variableDescription:e=>`Sets ${e.name} of ${e.command}.`,versionLine:e=>`\
Version ${e.version}`,helpDescription:"Show this help",versionDescription:"Show the version",helpCommandDescription:"Sho\
w the help of a command",requiredNote:"required",repeatableNote:"repeatable",globalNote:"global",defaultCommandNote:"def\
ault",choicesNote:e=>`choices: ${e.choices.join(", ")}`,rangeNote:formatRange,arityNote:formatArity,delimiterNote:e=>`se\
parated by '${e.delimiter}'`,defaultNote:e=>`default: ${e.values.join(", ")}`,envNote:e=>`env: ${e.variables.join(", ")}`,
cliOnlyNote:"command line only",impliesNote:e=>`implies: ${e.values.join(", ")}`,aliasesNote:e=>`aliases: ${e.aliases.join(
", ")}`,requiresNote:e=>`requires: ${e.names.join(", ")}`,conflictsNote:e=>`conflicts with: ${e.names.join(", ")}`,requiredUnlessNote:e=>`\
required unless: ${e.names.join(", ")}`,requiredIfNote:e=>`required if: ${e.conditions.join(", ")}`,deprecatedNote:e=>`d\
eprecated${optional(": ",e.advice)}`,atMostOneRule:e=>`At most one of: ${e.members.join(", ")}`,allOrNoneRule:e=>`All or\
 none of: ${e.members.join(", ")}`,exactlyOneRule:e=>`Exactly one of: ${e.members.join(", ")}`,allOfRule:e=>`All of: ${e.
members.join(", ")}`,atLeastOneRule:e=>`At least one of: ${e.members.join(", ")}`,namedArgument:e=>`'${e.name}'`,namedShortOption:e=>`\
'${e.short}' (${e.long})`,namedWithVariables:e=>`'${e.name}' (env: ${e.variables.join(", ")}${e.more?` or ${e.more} more`:
""})`,namedVariable:e=>`the environment variable ${e.variable}`,namedConfigKey:formatKey,namedImplied:e=>`'${e.name}' (i\
mplied by ${e.argument})`,unknownOption:e=>`unknown option '${e.option}'`,unknownLetter:e=>`unknown option '${e.option}'\
 in '${e.cluster}'`,typographicDash:e=>`unknown option '${e.option}': it starts with the typographic dash '${e.dash}'`,unknownOptionAt:e=>`\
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
e)} is ignored, because only the command line can set it`,envNotRead:e=>`${ENV_NOT_READ}; to allow it, add the flag ${formatAllowEnv(
e)}`,invalidEncoding:e=>`argument ${e.position} holds U+FFFD, which replaces bytes that are not UTF-8`,nearLongName:e=>`${e.
argument} took the rest of its word as its value; did you mean '${e.option}'?`,wordAfterSwitch:e=>`'${e.word}' was read \
as ${e.argument}; to give it to the switch, write '${e.usage}'`,turnedOffTip:e=>`${e.argument} turned it off`,commandInListTip:e=>formatMisread(
e,`a value of ${e.argument}`)+(e.option?`; put the command before '${e.option}'`:""),fractionInConfig:e=>`${formatKey(e)}\
 holds a number, which may have lost a zero; quote it`,repeatedConfigKey:e=>`the config keys '${e.other}' and '${e.path}\
' name the same setting; '${e.path}' is used`,untypedOptionTip:e=>`it cannot be given on the command line; set ${e.argument}`,
namedInLayer:e=>`${e.argument} in '${e.layer}'`,sentenceInLayer:e=>`in '${e.layer}': ${e.text}`,notConfigurable:e=>`${formatKey(
e)} is ignored, because a config cannot set it`,takenWordTip:e=>`${e.argument} took '${e.word}' as its value`,numberInConfig:e=>`${formatKey(
e)} holds a number, which may differ from what was written; quote it`,splitConfigItem:e=>`${formatKey(e)} has an item th\
at holds the delimiter, so that item was split`,unknownConfigKeyAfter:e=>`unknown config key after '${e.after}' (not sho\
wn, as it may be secret)`,negatedConfigKey:e=>`unknown config key '${e.path}'; set '${e.positive}' to false instead`,namedEntry:e=>`\
the entry '${e.entry}' of ${e.argument}`,repeatedSpellings:e=>`${e.earlier} and ${e.argument} are one option, which cann\
ot be used more than once`,positionalTip:e=>`${e.argument} is an argument here; write it without '${e.option}'`,mistypedCommandTip:e=>`\
the word for ${e.argument} is close to a command; did you mean '${e.command}'?`,envNotReadWhenCompiled:e=>`${ENV_NOT_READ}\
; to allow it, compile it with ${formatAllowEnv(e)}`}});
var messagesOf=(function(e){return e.messages??english()});
var isCollected=(function(e){
return!!(e.multiple||e.map||e.passthrough)});
var hasOptionalValue=(function({implicit:e,map:t}){return e!==void 0&&!t});
var requiredWordsOf=(function({required:e,minValues:t}){return e?t:0});
var isWaived=(function({aboveStandalone:e},t){
return e!==void 0&&findNamed(e,t.key)===t});
var ownerOf=(function(e,t){const{parent:n}=e;
return n&&t.depth<e.path.length?ownerOf(n,t):e});
var replacementOf=(function(e,t){return t.id<0?t:e.arguments[t.id]});
var allowsCli=(function({
cli:e}){return e!==!1});
var isOneCharacter=(function(e){return e.
length===(e.codePointAt(0)>65535?2:1)});
var isUpper=(function(e,t){const n=e.charCodeAt(t);return n<128?n>=65&&n<=90:e.charAt(t)!==
e.charAt(t).toLowerCase()});
var startsWord=(function(e,t){
if(!isUpper(e,t-1))return e[t-1]!=="-";const n=e[t+1]==="s"&&!isLower(e,t+2);return isLower(e,t+1)&&!n});
var kebabCase=(function(e){
if(e===e.toLowerCase()&&!e.includes("_"))return e;let t="",n=0;for(let o=0;o<e.length;o++){const s=e[o]==="_";!s&&!isUpper(
e,o)||(o>n&&(s||startsWord(e,o))&&(t+=`${e.slice(n,o)}-`,n=o),s&&(n=o+1))}return t=n<e.length?t+e.slice(n):t.slice(0,-1),
t.toLowerCase()});
var shortNameOf=(function(e,{short:t,long:n}){return t??(n===void 0&&isOneCharacter(e)?e:void 0)});
var longNameOf=(function(e,{
short:t,long:n}){return n!==void 0?n||void 0:t===void 0&&isOneCharacter(e)?void 0:kebabCase(e)});
var forEachSpelling=(function(e,t){
const{short:n,long:o,aliases:s,dashNumber:i,negatedShort:r}=e;n&&t(!1,n,"name"),o&&t(!0,o,"name");for(const a of s??[])t(
!isOneCharacter(a),a,"name");i&&t(!1,`<${placeholderNameOf(e)}>`,"number"),r&&t(!1,r,"negation")});
var variablesOf=(function({env:e,
envAliases:t=[],role:n,arity:o,long:s,key:i,cliOnly:r},a){if(e)return[e].concat(t);if(!(!a||n!=="option"||o||r))return[a+
(s||i).toUpperCase().replace(/[-.]/g,"_")]});
var isConfigurable=(function(e,{cliOnly:t,configurable:n}){return!t&&(n??e.configurable)});
var placeholderNameOf=(function({valueName:e,long:t,key:n}){return e??(t||kebabCase(n)||n).replaceAll("-","_").toUpperCase()});
var canNegate=(function({negatable:e,type:t}){return e??(t==="boolean"||t==="count")});
var placeOf=(function({path:e},{role:t,
key:n}){return{path:e,role:t,key:n}});
var findFieldConflict=(function(e){const{arity:t,delimiter:n,map:o,multiple:s,min:i,max:r,
passthrough:a}=e,c=e.implicit!==void 0;if(e.required&&e.default!==void 0)return incompatible("required","default");if(i!==
void 0&&r!==void 0&&i>r)return"'min' is greater than 'max'";if(e.ignoreCase&&!e.choices)return"'ignoreCase' needs 'choic\
es'";if(o&&s)return incompatible("map","multiple");if(e.envAliases&&!e.env)return"'envAliases' needs 'env'";if(e.extensions&&
e.complete!=="file")return`'extensions' needs complete: "file"`;if(n){if(a)return incompatible("delimiter","passthrough");
if(typeof t=="number")return incompatible("delimiter","arity");if(!s&&!o)return"'delimiter' needs 'multiple' or 'map'"}if(t){
if(e.env)return incompatible("env","arity");if(o)return incompatible("map","arity");if(e.attached)return incompatible("a\
ttached","arity");if(c)return incompatible("implicit","arity");if(a)return incompatible("passthrough","arity");if(s&&e.role===
"positional")return"'arity' with 'multiple' is for options only"}if(e.cliOnly&&e.env)return incompatible("cliOnly","env");
if(e.cliOnly&&e.configurable)return incompatible("cliOnly","configurable");if(e.choiceAliases&&!e.choices)return"'choice\
Aliases' needs 'choices'";if(e.hyphenValues&&a)return incompatible("hyphenValues","passthrough");if(e.negatedShort&&!canNegate(
e))return"'negatedShort' needs 'negatable'";if(e.requireEquals){if(t)return incompatible("requireEquals","arity");if(e.attached===
!1)return incompatible("requireEquals","attached: false")}if(e.dashNumber&&(t||o))return incompatible("dashNumber",o?"ma\
p":"arity");if(e.terminator){if(!Array.isArray(t))return"'terminator' needs a range as its 'arity'";if(n)return incompatible(
"terminator","delimiter")}if(allowsCli(e))return;const l=["short","negatedShort","dashNumber","cliOnly"],u=e.aliases?.some(
isOneCharacter)?"short":l.find(f=>e[f]);return u&&incompatible("cli: false",u)});
var isString=(function(e){return typeof e=="st\
ring"});
var isBoolean=(function(e){return typeof e=="boolean"});
var isName=(function(e){
if(!isString(e)||e===""||e[0]==="-")return!1;for(let t=0;t<e.length;t++){const n=e.charCodeAt(t);if(n<=32||n===61||n>=127&&
e[t].trim()==="")return!1}return!0});
var isExit=(function(e){return e===
"help"||e==="version"||e==="interrupt"});
var takesValues=(function(e){return e!=="boolean"&&e!=="count"&&!isExit(e)});
var checkField=(function(e,t,n,o,s="\
string"){const i=t[n];Array.isArray(i)||failUnknownField(e,t,n);const[r,a,c]=i;if(o===void 0||o===!1&&r===BOOLEAN)return;
c&&c!==e.role&&fail(e,`'${n}' is for ${c}s only`),a&&!a(s)&&failWrongKind(e,n,s);const[l,u]=r;u(o)||fail(e,`'${n}' must \
be ${l}`)});
var checkFields=(function(e,t,n){isRecord(n)||fail(e,"it must be an object");for(const o of Object.
keys(n))checkField(e,t,o,n[o])});
var kindOf=(function(e,t){if(t===void 0)return"string";if(!TYPE_NAMES.includes(t))return customKindOf(e,t);if(e.role===
"option"||takesValues(t))return t;fail(e,`the type '${t}' is for options only`)});
var isOfKind=(function(e,t){switch(e){case"string":return typeof t=="stri\
ng";case"boolean":return typeof t=="boolean";case"bigint":return typeof t=="bigint";case"number":return typeof t=="numbe\
r"&&!Number.isNaN(t);case"integer":return Number.isSafeInteger(t);case"count":return Number.isSafeInteger(t)&&t>=0;default:
return!0}});
var isInBounds=(function({min:e,max:t},n){return(e===void 0||n>=e)&&(t===void 0||n<=
t)});
var findValueProblem=(function(e,t,n=e.kind){return isOfKind(n,t)?e.choiceList&&!isChoice(e,t)?"is not one of its 'choices\
'":isInBounds(e,t)?void 0:"is outside 'min' and 'max'":`is not of the type '${n}'`});
var itemsOf=(function({shape:e,arity:t},n){
if(e==="map")return isRecord(n)?Object.values(n):void 0;if(e!=="list"&&e!=="tuples")return[n];const o=e==="list"?[n]:n;return Array.
isArray(o)&&o.every(i=>Array.isArray(i)&&(typeof t!="number"||i.length===t))?o.flat():void 0});
var findResultProblem=(function(e,t,n=e.
kind){const{implicit:o,multiple:s}=e;if(t===!1&&e.negatable&&n!=="count"&&!isCollected(e))return;const i=itemsOf(e,t);if(!i)
return`must be ${expectedShapeOf(e)}`;for(const r of i){const a=r===1/0&&n==="integer"&&e.max===void 0&&!e.choiceList,c=findValueProblem(
e,r,n);if(!c||a)continue;const l=s?[o].flat():[o];if(o===void 0||!l.some(u=>isEqual(u,r)))return c}});
var copyItem=(function(e){return Array.
isArray(e)&&!Object.isFrozen(e)?e.map(copyItem):e});
var copyResult=(function({shape:e},t){return!t||e==="single"?copyItem(t):e===
"list"?Array.from(t,copyItem):e==="tuples"?t.map(n=>n.map(copyItem)):Object.fromEntries(Object.entries(t).map(([n,o])=>[
n,copyItem(o)]))});
var createArgument=(function(e,t,n){const o=takesValues(n)?1:0;return{role:e,key:t,id:-1,depth:0,kind:n,shape:isExit(
n)?"exit":"single",minValues:o,maxValues:o,choiceList:void 0,choiceIndex:void 0,formWords:void 0,canBeNegated:!1,refusesRepeat:!1,
variables:void 0,implied:void 0,type:void 0,short:void 0,long:void 0,aliases:void 0,required:void 0,default:void 0,choices:void 0,
choiceAliases:void 0,ignoreCase:void 0,min:void 0,max:void 0,multiple:void 0,arity:void 0,delimiter:void 0,map:void 0,implicit:void 0,
attached:void 0,requireEquals:void 0,terminator:void 0,dashNumber:void 0,hyphenValues:void 0,negatedShort:void 0,negatable:void 0,
global:void 0,passthrough:void 0,env:void 0,envAliases:void 0,cliOnly:void 0,configurable:void 0,cli:void 0,secret:void 0,
requires:void 0,conflicts:void 0,requiredUnless:void 0,requiredIf:void 0,implies:void 0,description:void 0,valueName:void 0,
heading:void 0,hidden:void 0,defaultText:void 0,deprecated:void 0,text:void 0,complete:void 0,extensions:void 0,format:void 0}});
var compileArgument=(function(e,t,n,o){const s={path:e,role:t,key:n};isRecord(o)||fail(s,"it must be an object");const i=kindOf(
s,o.type),r=createArgument(t,n,i);r.type=o.type;for(const c of Object.keys(o)){if(c==="type")continue;const l=o[c];checkField(
s,ARGUMENT_FIELDS,c,l,i),r[c]=l}const a=findFieldConflict(r);return a&&fail(s,a),t==="option"&&settleNames(s,r),settleShape(
r),r.canBeNegated=canNegate(r),r.choices&&settleChoices(s,r),r.negatable&&hasOptionalValue(r)&&settleFormWords(r),r.default!==
void 0&&checkDefault(s,r),r.implicit!==void 0&&checkImplicit(s,r),r});
var settleNames=(function(e,t){const n=shortNameOf(t.key,
t),o=longNameOf(t.key,t),s=t.long===void 0?o??n:void 0;s!==void 0&&!isName(s)&&fail(e,`${quote(s)} cannot be typed as a \
name; set 'long'`),t.long=o,t.cli!==!1&&(!n&&!o&&!t.aliases?.length&&!t.dashNumber&&!t.negatedShort&&fail(e,"it has no n\
ame to type; set 'short' or 'long'"),t.short=n)});
var settleShape=(function(e){const{arity:t,multiple:n,passthrough:o}=e;typeof t==
"number"?(e.minValues=e.maxValues=t,e.shape=n?"tuples":"list"):t?(e.minValues=t[0],e.maxValues=Math.min(t[1],MAX_WORDS),
e.shape=n&&e.terminator?"tuples":"list"):n||o?(e.role==="positional"&&(e.maxValues=MAX_WORDS),e.shape="list"):e.map&&(e.
shape="map"),e.requireEquals&&(e.attached=!0),hasOptionalValue(e)&&(e.minValues=0,e.attached??=!0),e.role==="positional"&&
(e.minValues||=1)});
var checkDefault=(function(e,t){const n=t.default;if(n===null||typeof n=="function")return;
const o=findResultProblem(t,n);o&&fail(e,`its 'default' ${o}`)});
var createSpellings=(function(){
return{all:[],buckets:new Array(FIRST_BUCKET_COUNT),byOption:void 0}});
var hashName=(function(e,t){let n=0;for(let o=t;o<e.length;o++){
const s=e.charCodeAt(o);if(s===EQUALS_SIGN)break;n=n*31+s&16777215}return n});
var findLongAt=(function({buckets:e},t,n){const o=hashName(
t,n);let s=e[o&e.length-1];for(;s!==void 0;s=s.next){if(s.hash!==o||!s.long)continue;const i=n+s.name.length;if((i===t.length||
hasEquals(t,i))&&t.startsWith(s.name,n))break}return s});
var findShortAt=(function({buckets:e},t,n){const o=t.codePointAt(n);let s=e[o&
e.length-1];for(;s!==void 0&&(s.hash!==o||s.long);)s=s.next;return s});
var link=(function({buckets:e},t){const n=t.hash&e.length-1;t.next=
e[n],e[n]=t});
var addSpelling=(function(e,t,n,o,s="name"){const{spellings:i,gnu:r}=e,{all:a,buckets:c}=i,l=n?hashName(o,0):o.codePointAt(
0),u=s==="number"?NUMBER_HASH:l;let f=c[u&c.length-1];for(;f!==void 0;f=f.next)if(f.hash===u&&f.long===n&&(!n||f.name===
o))return f;const{requireEquals:d,attached:p,hyphenValues:h,terminator:m}=t,g=hasOptionalValue(t),$={name:o,long:n,role:s,
dashes:n&&!e.singleDash?"--":"-",option:t,takesRest:t.maxValues>0&&s!=="negation"&&!(d&&g),takesAnyWord:!!(h||m||r&&(p||
!g)),dropsEquals:n||!r||!!d,hash:u,next:void 0};s==="number"&&(e.numberSpelling=$),link(i,$),a.push($),a.length>c.length&&
grow(i)});
var spell=(function({name:e,long:t,dashes:n},o=!1){return t&&o?`${n}\
no-${e}`:n+e});
var spellingsByOption=(function(e){return e.byOption??=groupBy(e.all,t=>t.option)});
var spellingsOf=(function(e,t){return spellingsByOption(
e).get(t)??[]});
var addArguments=(function(e,t,n){for(const o of Object.keys(n)){const s=compileArgument(e.path,
t,o,n[o]);t==="option"?addOption(e,s):addPositional(e,s)}});
var checkKeyIsFree=(function(e,t){const n=t.key;if(n==="__proto__"&&
fail(placeOf(e,t),"the key '__proto__' cannot be used"),!Object.hasOwn(e.emptyResult,n)&&!e.hasExitOptions)return;const o=findNamed(
e,n);o&&fail(placeOf(e,t),`another ${o.role} has the same key, here or in a command above; ${otherKeyAdvice(t)}`)});
var addArgument=(function(e,t){
if(t.depth=e.path.length,t.shape!=="exit"&&(t.configurable=isConfigurable(e,t)),(!e.parent||!replaceOption(e,t))&&(checkKeyIsFree(
e,t),t.id=e.arguments.length),e.arguments[t.id]=t,e.ownArguments.push(t),e.byKey?.set(t.key,t),t.shape==="exit"){e.hasExitOptions=
!0;return}const{kind:n,default:o}=t,s=typeof o=="function"||(o===void 0?isCollected(t):t.shape!=="single"||Array.isArray(
o));s&&e.withFreshDefault.push(t),o===void 0&&(n==="boolean"&&(t.default=!1),n==="count"&&(t.default=0)),e.emptyResult[t.
key]=s?void 0:t.default,t.variables=variablesOf(t,e.envPrefix),t.variables&&e.withEnv.push(t),(t.required||t.requires||t.
conflicts||t.requiredUnless||t.requiredIf||t.implies||t.deprecated!==void 0||n==="count"&&t.min!==void 0)&&e.withRules.push(
t),t.deprecated!==void 0&&(e.hasDeprecations=!0)});
var addOption=(function(e,t){if(addArgument(e,t),t.kind==="version"&&!e.version&&
fail(placeOf(e,t),"it needs a 'version' in the spec"),!allowsCli(t)){e.needsExtraChecks=!0;return}t.refusesRepeat=e.refusesRepeats&&
t.kind!=="count"&&!isCollected(t),forEachSpelling(t,(n,o,s)=>{const i=addSpelling(e,t,n,o,s);i&&failTaken(e,t,i)})});
var addPositional=(function(e,t){const n=placeOf(
e,t);if(`${Number(t.key)>>>0}`===t.key&&fail(n,"its key cannot be an integer, because JavaScript reorders such keys"),addArgument(
e,t),t.passthrough)return setPassthrough(e,t);const o=e.maxPositionalWords>=MAX_WORDS&&e.positionals.find(({maxValues:i})=>i===
MAX_WORDS),s=requiredWordsOf(t);t.maxValues===MAX_WORDS?(o&&fail(n,`both it and ${quote(o.key)} have no upper limit`),e.
unlimitedFrom=1+(t.required?e.minPositionalWords:e.maxPositionalWords)):o&&!o.required&&(e.unlimitedFrom+=s),e.minPositionalWords+=
s,e.maxPositionalWords+=t.maxValues,e.positionals.push(t),t.hyphenValues&&(e.needsExtraChecks=!0)});
var resolveRules=(function(e){const{parent:t,withRules:n,
groups:o,path:s}=e;for(const i of[...n.filter(({depth:r})=>r===s.length),...o.slice(t?.groups.length)]){const r=placeOf(
e,i),{requires:a,conflicts:c,requiredUnless:l,requiredIf:u,implies:f}=i,d={requires:a,conflicts:c,requiredUnless:l,requiredIf:u&&
Object.keys(u)};for(const[p,h=[]]of Object.entries(d))for(const m of h)resolveKey(e,r,p,m);f&&(e.hasImplications=!0,i.implied=
Object.entries(f).filter(([,p])=>p!==void 0).map(([p,h])=>compileImplication(e,r,p,h)))}});
var isBuiltIn=(function(e){
return e.id<0});
var builtIn=(function(e){return builtIns??={help:createArgument("option","help","help"),version:createArgument(
"option","version","version")},builtIns[e]});
var addBuiltIns=(function(e){e.builtInHelp&&addBuiltIn(e,"help","h"),e.version&&addBuiltIn(
e,"version","V")});
var addBuiltIn=(function(e,t,n){e.hasExitOptions&&e.spellings.all.some(({option:s})=>s.kind===t)||(addSpelling(
e,builtIn(t),!1,n),addSpelling(e,builtIn(t),!0,t))});
var standaloneKeysOf=(function(e){const{commands:t={}}=e.spec;return e.standaloneKeys??=new Set(
Object.keys(t).filter(n=>declaredCommandsOf(t[n]).some(o=>o.standalone)))});
var compileCommand=(function(e,t,n,o){const s={path:n};checkFields(s,COMMAND_FIELDS,
e);const i=t&&ROOT_FIELDS.find(a=>e[a]!==void 0);i&&fail(s,`'${i}' is for the root only`),n.length>MAX_DEPTH&&fail(s,`co\
mmands can be nested at most ${MAX_DEPTH} levels deep`);const r=createCommand(e,t,n,o);return e.options&&addArguments(r,
"option",e.options),r.hasReplacements&&dropReplacedOptions(r,t),r.needsExtraChecks&&addNonCliOptions(r),e.positionals&&addArguments(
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
ownArguments:[],hasReplacements:!1,groups:t?.groups.slice()??[],withEnv:t?.withEnv.slice()??[],withRules:t?.withRules.slice()??
[],withFreshDefault:t?.withFreshDefault.slice()??[],hasUnknown:e.unknown==="collect"||!!t?.hasUnknown,hasImplications:!!t?.
hasImplications,hasDeprecations:e.deprecated!==void 0||!!t?.hasDeprecations,hasExitOptions:!!t?.hasExitOptions,aboveStandalone:e.
standalone?t:t?.aboveStandalone,emptyResult:t?{...t.emptyResult}:{},children:void 0,defaultChild:void 0,byKey:void 0,configTables:void 0,
exclusions:void 0,standaloneKeys:void 0,defaultSpellings:void 0}});
var addOwnKeys=(function(e){const{path:t,parent:n}=e;(n||e.commandKeys)&&addOwnKey(e,"command",n&&t.
join(" ")),e.hasUnknown&&addOwnKey(e,"unknown",void 0)});
var compile=(function(e,t){roots??=new WeakMap;const n=roots.get(e);if(n)return n;if(t&&!isRecord(e))throw new SpecError(`the\
 spec must be an object, as in ${t}`);const o=compileCommand(e,void 0,[],!1);return roots.set(e,n===null?o:null),o});
var defaultChainOf=(function(e){return e.defaultCommand===void 0?[e]:[e,...defaultChainOf(
defaultChildOf(e))]});
var ancestorsOf=(function(e){return e.parent?[...ancestorsOf(e.parent),e]:[e]});
var shownCommands=(function({spec:e}){
const t=e.commands??{};return Object.keys(t).filter(n=>!t[n].hidden)});
var requiresCommand=(function({commandKeys:e,spec:t}){return e!==
void 0&&t.commandRequired!==!1&&t.defaultCommand===void 0});
var oneLine=(function(e){const t=e.split(`
`).map(n=>n.trim()).filter(Boolean);return t.map((n,o)=>(o>0?jointBetween(t[o-1],n):"")+n).join("")});
var withoutAnsiCodes=(function(e){return e.includes("\x1B")?e.replace(
new RegExp(ANSI_CODE,"g"),""):e});
var columns=(function(e){
if(isAscii(e))return e.length;const{empty:t,wide:n}=patterns2();let o=0;for(const s of clusters(e))t.test(s)||(o+=n.test(
s)?2:1);return o});
var isAscii=(function(e){return!/[^ -~]/.test(e)});
var resolveLayout=(function({width:e=80,color:t,styles:n}){if(!(e>=1))throw new RangeError(`'width\
' must be 1 or more, not ${e}`);const o=(s,i)=>t?n?.[s]?.(i)??`\x1B[${ANSI_STYLES[s]}m${i}\x1B[0m`:i;return{width:Math.floor(
e),color:!!t,paint:o}});
var joinLines=(function(e,{color:t}){const n=e.join(`
`);return t?n:withoutAnsiCodes(n)});
var paintSyntax=(function(e,{color:t,paint:n}){return t?
tokensOf(e).map((o,s)=>s%2?n(partOf(o),o):o).join(""):e});
var blocksOf=(function(e){if(e==="")return[];if(/^[A-Za-z](?:.*\S)?$/.test(e))return[{kind:"prose",marker:"",
text:e,spaced:!1}];const t=[],n=linesOf(e);return n.forEach((o,s)=>{if(o==="")return;const i=n[s-1]?t.at(-1):void 0,r=/^\s/.
test(o),a=areTableRows(o,n[s-1])||areTableRows(o,n[s+1])||i?.kind==="literal"&&!!n[s-1]?.includes("|")&&o.includes("|"),
l=r&&i?.kind==="literal"?"":/^ *(?:[-*+\u2022]|\d+[.)]) +/.exec(o)?.[0]??"";let u=r||a?"literal":"prose";if(l&&(u="item"),i?.
kind==="item"&&r&&!l)i.text+=jointBetween(n[s-1],o.trim())+o.trim();else if(i?.kind===u&&!l)i.text+=(u==="prose"?jointBetween(
n[s-1],o):`
`)+o;else{const f=t.length>0&&!i;t.push({kind:u,marker:l,text:o.slice(l.length),spaced:f})}}),t});
var firstParagraph=(function(e){
const t=e.findIndex(n=>n.spaced);return t<0?e:e.slice(0,t)});
var wordsOf=(function(e){return e.split(/[ \t]+/).filter(Boolean)});
var fillLines=(function(e,t,n="\
anywhere"){if(e.length===0)return[];const o=e.join(" ");if(isAscii(o)&&o.length<=t)return[o];const s=[],i=SPLIT_COUNTS[n];
let r=1/0;function a(c,l,u){const f=columns(c);if(s.length>0&&r+l.length+f<=t)s[s.length-1]+=l+c,r+=l.length+f;else if(f<=
t||u===i)s.push(c),r=f;else{const[d,p]=SPLITS[u];d(c).forEach((h,m)=>a(h,m?p:l,u+1))}}for(const c of e)a(c," ",0);return s});
var hangingIndent=(function(e,t,n=columns(e)){const o=" ".repeat(n);return t.map((s,i)=>i===0?e+s:s&&o+s)});
var wrap=(function(e,t,n=[]){
const o=e.length===1&&e[0].kind==="prose",s=e.flatMap(({kind:i,marker:r,text:a,spaced:c})=>{const l=[...wordsOf(a),...o?
n:[]],u=i==="literal"?a.split(`
`):hangingIndent(r,fillLines(l,t-r.length));return c?["",...u]:u});return o?s:[...s,...fillLines(n,t)]});
var layOutUsage=(function(e,t,n){
const{width:o,paint:s}=n,i=columns(e)+1,r=t.replace(/ (?=\[?<[^\s-])(?<=(?:^|[\s[<|])-[^\s<>|]* )/g,NO_BREAK_SPACE).split(
/\r?\n/).flatMap(a=>fillLines(wordsOf(a),o-i)).map(a=>paintSyntax(a.replaceAll(NO_BREAK_SPACE," "),n));return hangingIndent(
`${s("heading",e)} `,r,i).join(`
`)});
var programArgs=(function(){
const e=host.Deno;if(e?.mainModule)return e.args;const t=host.process,n=t?.argv?.slice(hasScript(t)?2:1)??[];return e&&n.
length===0?e.args:n});
var envPermission=(function(e){return host.Deno?.permissions.querySync({name:"env",variable:e}).state??
"granted"});
var readEnv=(function(e){
try{const t=host.Deno?host.Deno.env.get(e):host.process?.env?.[e];return typeof t=="string"?t:void 0}catch(t){if(t.name===
"InvalidData")return NOT_UTF8;throw t}});
var readSetting=(function(e){const t=()=>{const s=readEnv(e);return s===NOT_UTF8?void 0:
s};if(envPermission(e)==="granted")return t();const n=host.Deno;return e==="NO_COLOR"?n.noColor?"1":void 0:e==="FORCE_CO\
LOR"&&isAtLeast(n.version.deno,2,3)?t():void 0});
var isTerminal=(function(e){try{if(host.Deno)return host.Deno[e].isTerminal()}catch{return!1}const t=host.
process,n=DESCRIPTORS[e];return askBun(o=>o.isTTY(n))??t?.getBuiltinModule?.("node:tty")?.isatty?.(n)??!!t?.[e]?.isTTY});
var writeAll=(function(e,t){let n=new TextEncoder().encode(
e);for(;n.length>0;)try{n=n.subarray(t(n))}catch(o){const{code:s,name:i,message:r}=o;if(s==="EPIPE"||s==="EOF"||i==="Bro\
kenPipe")break;if(s!=="EAGAIN"&&i!=="WouldBlock")return r;Atomics.wait(new Int32Array(new SharedArrayBuffer(4)),0,0,1)}});
var writeOnDeno=(function(e,t,n){const o=n.lastIndexOf(10,4095)+1||4096;try{return e[t].writeSync(n.subarray(0,o))}catch(s){const i=s.
name==="BadResource"&&host.process?.getBuiltinModule?.("node:fs")?.writeSync;if(!i)throw s;return i(DESCRIPTORS[t],n)}});
var print=(function(e,t){
const n=host.Deno;if(n)return writeAll(t,r=>writeOnDeno(n,e,r));const o=host.process,s=o?.getBuiltinModule?.("node:fs")?.
writeSync;if(s&&!(o.platform==="win32"&&isTerminal(e)))return writeAll(t,r=>s(DESCRIPTORS[e],r));const i=o?.versions?.bun?
void 0:o?.[e];i?.write?(i._handle?.setBlocking?.(!0),i.write(t)):host.console?.[e==="stdout"?"log":"error"](t.trimEnd())});
var flush=(async function(){
const e=host.Deno?void 0:host.process;await Promise.all([e?.stdout,e?.stderr].map(async t=>{if(!t?.write)return;const n=()=>{};
t.on?.("error",n),await drain(t,!!e.versions?.bun)||t.off?.("error",n)}))});
var exit=(function(e){(host.Deno??host.process)?.exit?.(e)});
var sharedState=(function(){const e=globalThis;return e[Symbol.
for("@x/argparse")]??={hasHandlerStarted:!1,printedErrors:0,printedAt:new WeakMap}});
var programNameOf=(function(e){return ancestorsOf(
e)[0].spec.name??echo(programName())});
var valueNameOf=(function(e,t){return t.
map&&!t.valueName?messagesOf(e).pairPlaceholder:placeholderNameOf(t)});
var placeholderOf=(function(e,t,n=!1){const{arity:o,maxValues:s}=t;
let i=valueNameOf(e,t);t.map&&t.implicit!==void 0&&(i=i.replace(/(?<!\[)=[^=]*$/,"[$&]"));const r=a=>n?`[${a}]`:`<${a}>`;
if(typeof o=="number"){const a=i.split(" ");if(a.length===o)return a.map(r).join(" ");if(o<=3)return Array(o).fill(r(i)).
join(" ")}return r(i)+(s>1?"...":"")});
var valueSyntax=(function(e,{option:t,long:n,role:o}){const{maxValues:s,minValues:i,kind:r,
attached:a,requireEquals:c,terminator:l}=t;if(o!=="name")return"";if(s===0)return r==="count"?"...":"";const u=hasOptionalValue(
t),f=placeholderOf(e,t,i===0&&!u);if(l)return` ${f} ${escapeControls(l)}`;if(!a)return u?` [${f}]`:` ${f}`;const d=n||c?
`=${f}`:f;return u?`[${d}]`:d});
var positionalSyntax=(function(e,t){
const{passthrough:n,required:o}=t;if(!n)return placeholderOf(e,t,!o);const s=`-- ${placeholderOf(e,t)}`;return o?s:`[${s}\
]`});
var ownSyntax=(function(e,t){
const{parent:n,positionals:o}=e,s=e.groups.slice(n?.groups.length).filter(isInUsage),i=a=>o.find(c=>a.members.includes(c)),
r=a=>s.some(c=>c.members.includes(a));return[...e.ownArguments.filter(a=>a.role==="option"&&a.required&&!a.hidden&&allowsCli(
a)&&replacementOf(t,a)===a&&!isReplacedByDefault(t,a)).map(a=>memberSyntax(e,a)),...s.filter(a=>!i(a)).map(a=>groupSyntax(
e,a)),...o.flatMap(a=>r(a)?s.filter(c=>i(c)===a).map(c=>groupSyntax(e,c)):a.hidden?[]:[positionalSyntax(e,a)])]});
var callOf=(function(e,t){
const n=e.aboveStandalone?.path.length??-1;return[programNameOf(e),...ancestorsOf(e).slice(1).flatMap((o,s)=>[...s>n?t(o.
parent):[],...isUnnamed(o)?[]:[o.path[s]]])]});
var usageOf=(function(e){const{spec:t,spellings:n,passthrough:o}=e,s=messagesOf(
e);if(t.usage)return t.usage.replace(/^\s*usage:/i,"").trim();const i=callOf(e,r=>ownSyntax(r,e));return n.all.some(({option:r})=>!r.
hidden&&(!r.required||isWaived(e,r)))&&i.push(`[${s.optionsPlaceholder}]`),i.push(...ownSyntax(e,e)),requiresCommand(e)?
i.push(`<${s.commandPlaceholder}>`):shownCommands(e).length>0&&i.push(`[${s.commandPlaceholder}]`),o&&!o.hidden&&!isWaived(
e,o)&&i.push(positionalSyntax(e,o)),i.join(" ")});
var showText=(function(e){const t=escapeControls(`${e}`);return/^$|\s/.test(t)?`"${t}"`:t});
var showChoices=(function({
choiceList:e=[],choiceAliases:t={}}){const n=groupBy(Object.keys(t),o=>t[o]);return e.map(o=>{const s=n.get(o)?.map(showText).
join(", ");return showText(o)+(s?` (${s})`:"")})});
var showValue=(function(e){const t=n=>Array.isArray(n)?n.some(t):typeof n=="\
symbol"||typeof n=="function"||isRecord(n)&&(typeof n.toString!="function"||n.toString===Object.prototype.toString);return t(
e)?void 0:showText(String(e))});
var showItem=(function({format:e},t){try{return e?showText(e(t)):showValue(t)}catch{return}});
var showItems=(function(e,t){
const{map:n}=e,o=n?Object.keys(t):[],s=itemsOf(e,t)?.map((i,r)=>{const a=showItem(e,i);return a&&(n?`${showText(o[r])}=${a}`:
a)});return s?.includes(void 0)?void 0:s});
var defaultTexts=(function(e){const{default:t,defaultText:n}=e;return n!==void 0?n?[n]:[]:t==null||!t&&e.maxValues===0||t===
!1&&e.negatable||e.secret||typeof t=="function"?[]:showItems(e,t)??[]});
var bracketNotes=(function(e){return e.flatMap(t=>t?
[`[${oneLine(t)}]`]:[])});
var deprecationNote=(function(e,t){return t!==void 0&&messagesOf(e).deprecatedNote({advice:t})});
var argumentNotes=(function(e,t,n,o){
const s=messagesOf(e),{min:i,max:r,arity:a,delimiter:c,variables:l}=t,u=t.role==="option",f=defaultTexts(t),d=(t.implied??
[]).filter(({target:h})=>isInHelp(h)&&!h.secret).flatMap(h=>impliedTexts(e,h)),p=Array.isArray(a)?a[0]>1||a[1]<1/0:a>3;return bracketNotes(
[u&&t.required&&!isWaived(e,t)&&s.requiredNote,o.length>0&&s.choicesNote({choices:o}),(i??r)!==void 0&&s.rangeNote({min:i,
max:r}),p&&s.arityNote(arityOf(t)),u&&allowsCli(t)&&(t.multiple||t.map)&&s.repeatableNote,c&&s.delimiterNote({delimiter:escapeControls(
c)}),f.length>0&&s.defaultNote({values:f}),d.length>0&&s.impliesNote({values:d}),l&&allowsCli(t)&&s.envNote({variables:[
...l]}),t.cliOnly&&s.cliOnlyNote,n.length>0&&s.aliasesNote({aliases:n}),deprecationNote(e,t.deprecated)])});
var relationNotes=(function(e,t,n){const{requiresNote:o,conflictsNote:s}=messagesOf(
e),i=l=>n.flatMap(u=>u[l]??[]).map(u=>findNamed(e,u)),r=l=>[...new Set(l)].filter(u=>u!==t&&argumentsOf(u).every(isInHelp)).
map(u=>labelOfAny(e,u)),a=r(i("requires")),c=r(i("conflicts").flatMap(argumentsOf));return bracketNotes([a.length>0&&o({
names:a}),c.length>0&&s({names:c})])});
var requirementNotes=(function(e,t){const{required:n,requiredUnless:o=[],requiredIf:s={}}=t;if(n||
isWaived(e,t))return[];const i=messagesOf(e),r=o.flatMap(c=>argumentsOf(findNamed(e,c))),a=Object.entries(s).flatMap(([c,
l])=>conditionTexts(e,findNamed(e,c),l));return bracketNotes([r.length>0&&r.every(isInHelp)&&i.requiredUnlessNote({names:r.
map(c=>labelOf(e,c))}),a.length>0&&!a.includes(void 0)&&i.requiredIfNote({conditions:a})])});
var withRules=(function(e,t,n,o=n.groups){const s=new Map(e.flatMap(
({rows:l},u)=>l.map(({argument:f})=>[f,u]))),i=t.spec.usage?[]:t.groups.filter(isInUsage),r=new Map,a=new Map;for(const l of o){
const u=argumentsOf(l),f=sentenceOf(n,l,s,i);if(f===void 0){for(const h of u)addTo(a,h,l);continue}const d=u.reduce((h,m)=>Math.
max(h,s.get(m)??0),0),p=relationNotes(n,l,[l]);addTo(r,d,[oneLine(f),...p].join(" "))}const c=l=>[...relationNotes(n,l,[
l,...a.get(l)??[]]),...requirementNotes(n,l)];return e.map(({heading:l,rows:u},f)=>({heading:l,rows:u.map(d=>d.argument?
{...d,notes:[...d.notes,...c(d.argument)]}:d),rules:r.get(f)??[]}))});
var withColon=(function(e){return/[:\uff1a]$/.test(e)?e:`${e}\
:`});
var descriptionBlocks=(function(e,t){const n=blocksOf(e??"");return t?firstParagraph(n):n});
var descriptionOf=(function(e,{description:t,
kind:n}){const o=messagesOf(e);return n==="help"?t??o.helpDescription:t??(n==="version"?o.versionDescription:"")});
var showsNegation=(function(e,t){
const{negatable:n,default:o}=t.option;return(n||o===!0||o===null)===!0&&hasNegation(e.spellings,t)});
var optionTermOf=(function(e,t){
const n=t.find(f=>f.role==="name"&&!f.long),o=t.find(f=>f.long),s=t.find(f=>f.role==="number"),i=t.find(f=>f.role==="neg\
ation"),r=o&&!i&&showsNegation(e,o)?"[no-]":"",a=o??n,c=[n&&spell(n),o&&o.dashes+r+o.name],l=[a&&c.filter(Boolean).join(
", ")+valueSyntax(e,a),s&&spell(s)],u=[i&&spell(i),i&&o&&hasNegation(e.spellings,o)&&spell(o,!0)];return[[l,u].map(f=>f.
filter(Boolean).join(", ")).filter(Boolean).join(" / "),t.filter(f=>f.role==="name"&&f!==n&&f!==o)]});
var argumentRow=(function(e,t,n,o=spellingsOf(
e.spellings,t)){const{role:s,secret:i}=t,[r,a]=s==="option"?optionTermOf(e,o):[positionalSyntax(e,t),[]],c=o.filter(d=>d.
role==="name"),l=c.length>0&&c.every(d=>d.long),u=isRecord(t.choices)&&!n&&!i?Object.values(t.choices):[],f=i?[]:showChoices(
t);return{argument:t,term:r,startsWith:s==="option"?l?"long":"short":void 0,description:descriptionBlocks(descriptionOf(
e,t),n),notes:argumentNotes(e,t,a.map(d=>spell(d)),u.length>0?[]:f),choices:u.map((d,p)=>[f[p],`${d}`])}});
var variableRows=(function(e,t,n){
return t.filter(o=>!allowsCli(o)&&isInHelp(o)).map(o=>({...argumentRow(e,o,n),term:o.variables.join(", "),startsWith:void 0}))});
var commandRows=(function(e){const t=shownCommands(e).map(n=>commandRow(e,n));if(t.length>0&&hasHelpCommand(e)){
const n=blocksOf(messagesOf(e).helpCommandDescription);t.push({...commandRow(e,"help"),description:n})}return t});
var headingOf=(function(e,t){
const n=messagesOf(e);return t?t.heading?t.heading:t.role==="positional"?n.argumentsHeading:allowsCli(t)?n.optionsHeading:
n.environmentHeading:n.commandsHeading});
var sectionsOf=(function(e,t){const{spec:n,passthrough:o}=e,s=messagesOf(e),i=new Map,
r=p=>{const h=p.replace(/:$/,"");return i.has(h)||i.set(h,[]),i.get(h)},a=(p,h=headingOf(e,p))=>{p.hidden||r(h).push(argumentRow(
e,p,t))},c=r(s.commandsHeading),l=e.minPositionalWords>0&&standaloneKeysOf(e).size===0;for(const p of commandRows(e)){const h=n.
commands[p.term];if(h)r(h.heading??s.commandsHeading).push(p);else if(!l){const m=[...i.values()].at(-1);(c.length>0?c:m).
push(p)}}r(s.argumentsHeading),r(s.optionsHeading);const u=ancestorsOf(e).flatMap(p=>p.positionals);for(const p of o?[...u,
o]:u)isWaived(e,p)||a(p);for(const p of spellingsByOption(e.spellings).keys())isInherited(e,p)?p.global&&a(p,p.heading??
s.globalOptionsHeading):a(p);const f=defaultChainOf(e).slice(1).filter(isUnnamed),d=[...variableRows(e,e.arguments,t),...f.
flatMap(p=>defaultRowsOf(p,t))];for(const p of d)r(headingOf(e,p.argument)).push(p);return withoutReplaced([...i].map(([
p,h])=>({heading:p,rows:h})),f.at(-1)??e)});
var withoutReplaced=(function(e,t){return e.map(({heading:n,rows:o})=>({heading:n,rows:o.
filter(({argument:s})=>!s||replacementOf(t,s)===s)})).filter(({rows:n})=>n.length>0)});
var isInherited=(function(e,t){return!isBuiltIn(
t)&&ownerOf(e,t)!==e});
var helpSectionsOf=(function(e,t){
const n=defaultChainOf(e);return withoutReplaced([...sectionsOf(e,t),...n.slice(1).filter(o=>!isUnnamed(o)).map(o=>defaultSectionOf(
o,t))],n.at(-1))});
var layOutHelp=(function(e,t,n){const{description:o,deprecated:s,examples:i=[],
epilog:r}=e.spec,a=messagesOf(e),c=defaultChainOf(e).at(-1);let l=helpSectionsOf(e,t);!t&&c.withRules.length+c.groups.length>
0&&(l=withRules(l,e,c));const u=bracketNotes([deprecationNote(e,s)]),f=l.some(({rows:h})=>h.some(m=>m.startsWith==="shor\
t")),d=(h,m)=>[...fillLines(wordsOf(withColon(h)),n.width).map(g=>n.paint("heading",g)),...m];return[wrap(descriptionBlocks(
o,t),n.width,u),[layOutUsage(a.usageLabel,usageOf(e),n)],...l.flatMap(({heading:h,rows:m,rules:g=[]})=>[d(h,layOutRows(m,
f,n)),g.flatMap($=>layOutRule($,n))]),i.length?d(a.examplesHeading,layOutExamples(i,n)):[],wrap(blocksOf(r??""),n.width)].
filter(h=>h.length>0).map(h=>joinLines(h,n)).join(`

`)});
var indent=(function(e,t){return t.map(n=>n&&" ".repeat(e)+n)});
var layOutRows=(function(e,t,n){const{width:o}=n,s=({startsWith:f})=>GAP.
length+(t&&f==="long"?4:0),i=f=>s(f)+columns(f.term)+GAP.length,r=e.map(i),a=r.filter(f=>f<=Math.max(o/2,30)),c=(a.length?
a:r).reduce((f,d)=>Math.max(f,d)),l=o-c<NARROWEST_DESCRIPTION,u=l?Math.min(10,Math.floor(o/4)):c;return e.flatMap(f=>{const d=s(
f),p=fillLines([f.term],o-d).map(g=>paintSyntax(g,n)),h=layOutDescription(f,o-u);if(l||i(f)>c||h.length===0)return[...indent(
d,p),...indent(u,h)];const m=" ".repeat(c-i(f)+GAP.length);return hangingIndent(" ".repeat(d)+p[0]+m,h,c)})});
var layOutDescription=(function(e,t){
const n=e.choices.map(([o,s])=>`- ${o}${s&&`: ${oneLine(s)}`}`);return[...wrap(e.description,t,e.notes),...wrap(blocksOf(
n.join(`
`)),t)]});
var findNegated=(function(e,t,n){if(!t.startsWith("no-",n))return;const o=findLongAt(
e.spellings,t,n+3);return o&&isNegatable(o)?o:void 0});
var findForm=(function(e,t,n){const o=findLongAt(e.spellings,t,n),s=o??findNegated(
e,t,n);return s&&{spelling:s,negated:!o}});
var findDefaultForm=(function(e,t,n){if(e.defaultCommand===void 0)return;const o=t.slice(
n,nameEnd(t)),s=defaultSpellingsOf(e),i=o.replace(/^no-/,"");if(!(!s.has(`--${o}`)&&!s.has(`--${i}`)))return findAnyForm(
defaultChildOf(e),t,n)});
var findAnyForm=(function(e,t,n){return findForm(e,t,n)??findDefaultForm(e,t,n)});
var findBySingleDash=(function(e,t){const n=findAnyForm(e,t,1);if(!n)return;const o=leadingShorts(e,t),s=o.find(({option:r})=>r.
shape==="exit");return(s?s.option!==n.spelling.option:splitsName(o,t.slice(0,nameEnd(t))))?n:void 0});
var findByPrefix=(function(e,t){
const{spellings:n}=e,o=[],s=t.replace(/^--?/,"");if(!e.gnu||s==="")return o;for(const i of s.startsWith("no-")?[!1,!0]:[
!1]){const r=new Set,a=i?s.slice(3):s;for(const c of n.all)!c.long||!c.name.startsWith(a)||i&&!hasNegation(n,c)||(r.has(
c.option)||o.push({spelling:c,negated:i}),r.add(c.option))}return o});
var isNumber=(function(e,t){const n=firstDigit(t);return n!==
void 0&&findShortAt(e.spellings,t,n)===void 0&&!(e.singleDash&&findForm(e,t,1))});
var isValueLike=(function(e,t){return!isDashed(
t)||isNumber(e,t)||isPhrase(t)&&findShortAt(e.spellings,t,1)===void 0});
var isDashedText=(function(e,t){return/^-+\s/.
test(t)&&!defaultChainOf(e).some(n=>n.gnu||n.collectsUnknown)});
var textsOf=(function({text:e,texts:t}){
return t??(e===void 0?[]:[e])});
var createUse=(function(e,t,n,o=!1,s=NO_WORD){const i=n[0];return{argument:e,source:t,spelling:void 0,
negated:o,index:s,textIndex:s,text:i,texts:n}});
var isFatal=(function(e){const t=e?.code;return t==="unknown-option"||t==="ambiguous-opt\
ion"||t==="unknown-command"||t==="too-long"});
var isFull=(function(e,t){return e.length===MAX_FAULTS&&e[MAX_FAULTS-1].index<=t});
var report=(function(e,t){if(isFatal(e[0])||(isFatal(t)&&(e.length=0),isFull(e,t.index)))return;const n=e.filter(({index:o})=>o<=
t.index).length;e.splice(n,0,t),e.length=Math.min(e.length,MAX_FAULTS)});
var wordCountFor=(function(e,t,n){return Math.min(e.maxValues,
t,Math.max(requiredWordsOf(e),t-n))});
var positionalUse=(function(e,t,n,o){return createUse(e,"cli",t.slice(n,o),!1,n)});
var assignPositionals=(function({
args:e,command:t,ranges:n,positionalWords:o,uses:s,faults:i}){let r=o,a=t.minPositionalWords,c=0,l=n[0].start;for(let u=0;r>
0;u++){const f=t.positionals[u];a-=requiredWordsOf(f);const d=wordCountFor(f,r,a);r-=d;for(let p=d;p>0;){l===n[c].end&&(l=
n[++c].start);const h=Math.min(n[c].end,l+p);s.push(positionalUse(f,e,l,h)),p-=h-l,l=h}if(d>0&&d<f.minValues){const p=s.
at(-1);report(i,{code:"missing-value",index:l-1,use:p,got:d})}}});
var createMatches=(function(e,t){return{args:e,command:t,entries:[],
uses:[],faults:[],unknown:[],exit:void 0,mode:"options",endOfOptionsAt:-1,helpCommand:void 0,ranges:[],positionalWords:0,
unfinishedOption:void 0}});
var enterDefault=(function(e,t){return e.command.defaultCommand===void 0?!1:(enter(e,defaultChildOf(e.command),t),!0)});
var enterAllDefaults=(function(e,t){
enterDefault(e,t)&&enterAllDefaults(e,t)});
var assignPending=(function(e){e.ranges.length>0&&assignPositionals(e)});
var refuseOption=(function(e,t,n,o,s=n.
slice(0,nameEnd(n))){const{command:i,faults:r,unknown:a}=e;return i.collectsUnknown?a.push({kind:"option",index:t,text:n}):
report(r,{code:"unknown-option",index:t,command:i,typed:s,meant:o}),t+1});
var startsPasted=(function(e){if(e.length<2||e.charCodeAt(0)<=127)return!1;
const t=e.slice(0,letterEnd(e,0));return isPastedDash(t)||isInvisible(t)});
var plainFormOf=(function(e){return e.replace(/[^ -~]/gu,
t=>isPastedDash(t)?"-":isInvisible(t)?"":t)});
var findPasted=(function(e,t){const n=t.slice(0,nameEnd(t)),o=plainFormOf(n),[,s,
i=""]=/^(--?)([^]+)/.exec(o)??[],r=/^\u2212\.?\d/.test(t);if(o===n||!s||r)return;const a=findShorts(e,`-${i}`),l=a?.map(
h=>h.name).join("")===i?a.map(h=>({spelling:h,negated:!1})):void 0;if(l?.length===1)return l;const u=findAnyForm(e,i,0);
if(u)return[u];const f=defaultChainOf(e),d=/^\d+$/.test(i)&&f.find(h=>h.numberSpelling)?.numberSpelling;if(d)return[{spelling:d,
negated:!1}];const[p]=f.filter(h=>s==="--"||h.singleDash).flatMap(h=>findByPrefix(h,o));return p?[p]:s==="-"?l:void 0});
var matchPlain=(function(e,t,n){const{command:o}=e;if(e.mode==="options"&&startsPasted(n)){if(refuseNonCliOption(e,t,plainFormOf(
n)))return t+1;const i=findPasted(o,n);if(i)return refuseOption(e,t,n,i)}if(o.commandKeys&&takeCommand(e,t,n))return t+1;
if(e.helpCommand)return defaultChainOf(o).slice(1).some(r=>r.commandKeys?.has(n))?(enterDefault(e,t),t):refuseCommand(e,
o,t);const s=e.positionalWords<o.maxPositionalWords;return o.stopEarly&&e.mode==="options"&&(s||o.defaultCommand===void 0)&&
(e.mode="stopped-early"),s?takePositionals(e,t):enterDefault(e,t)?t:refuseSurplus(e,t)});
var takePositionals=(function(e,t){
const{args:n,command:o}=e,s=Math.min(n.length,t+o.maxPositionalWords-e.positionalWords);let i=e.mode==="options"?t+1:s;if(o.
commandKeys===void 0)for(;i<s&&!isDashed(n[i])&&!startsPasted(n[i]);)i++;return e.ranges.push({start:t,end:i}),e.positionalWords+=
i-t,o.needsExtraChecks&&e.mode==="options"&&e.positionalWords>=o.unlimitedFrom&&o.positionals.at(-1).hyphenValues&&(e.mode=
"stopped-early"),i});
var takeOption=(function(e,t,n,o,s,i=!0){
const{args:r,command:a,faults:c}=e,{option:l}=t,u=r[o],f=s<u.length,d=t.dropsEquals&&hasEquals(u,s),p={argument:l,source:"\
cli",spelling:t,negated:n,index:o,textIndex:f?o:o+1,text:f?u.slice(d?s+1:s):void 0,texts:void 0};e.uses.push(p);let h=o+
1;if(n||l.shape==="exit")return f?report(c,{code:"unexpected-value",index:o,use:p}):!n&&!e.isLenient&&(e.exit=p),h;if(!d){
if(l.terminator)return takeUntilTerminator(e,p);if(f&&l.requireEquals&&t.role==="name")return refuseWithoutEquals(e,p)}if(a.
booleanWords&&i&&!f&&l.kind==="boolean"&&isTrueOrFalse(r[h]))return p.text=r[h],h+1;const{minValues:m,maxValues:g}=l;let $=f?
1:0;const y=d||l.attached?$:g;for(;$<y&&h<r.length;$++,h++){const v=r[h];if(isDashed(v)&&!takesDashed(a,t,v,$))break;$===
0?p.text=v:$===1?p.texts=[p.text,v]:p.texts.push(v)}return $<y&&h===r.length&&(e.unfinishedOption=p),$>=m?h:refuseValue(
e,p,$,h,!d&&h<r.length)});
var matchLong=(function(e,t,n,o){const s=findLongAt(e.command.spellings,
n,o);return s?takeOption(e,s,!1,t,o+s.name.length):matchOtherLong(e,t,n,o)});
var matchOtherLong=(function(e,t,n,o){const{command:s}=e;
if(n===END_OF_OPTIONS)return endOptions(e,t);if(isDashedText(s,n))return matchPlain(e,t,n);const i=nameEnd(n),r=findNegated(
s,n,o);if(r)return takeOption(e,r,!0,t,i);const a=n.slice(0,i),[c,l]=findByPrefix(s,a);return c&&findDefaultForm(s,n,o)?
(enterDefault(e,t),t):l?(report(e.faults,{code:"ambiguous-option",index:t,command:s,typed:a}),t+1):c?takeOption(e,c.spelling,
c.negated,t,i):enterDefault(e,t)?t:refuseOption(e,t,n,findPasted(s,n))});
var matchCluster=(function(e,t,n){const o=n.length>2&&
!e.command.gnu?findBySingleDash(e.command,n):void 0;if(o)return enterAllDefaults(e,t),refuseOption(e,t,n,[o]);let s=1,i;
for(;s<n.length&&e.exit===void 0;){const r=findShortAt(e.command.spellings,n,s);if(r===void 0){if(isDashedText(e.command,
n))return matchPlain(e,t,n);if(enterDefault(e,t))continue;const u=`-${n.slice(s)}`,f=`-${n.slice(s,letterEnd(n,s))}`,d=findPasted(
e.command,n);return refuseOption(e,t,u,d,d?n.slice(0,nameEnd(n)):f)}s+=r.name.length;const{shape:a,kind:c}=r.option;if(a===
"exit"&&c!=="interrupt"&&s<n.length&&(i??=cancelsHelp(e.command,n),i))continue;const l=r.role==="negation";if(s===n.length||
r.takesRest||r.dropsEquals&&hasEquals(n,s))return takeOption(e,r,l,t,s);takeOption(e,r,l,t,n.length,!1)}return t+1});
var nextTakesDashes=(function({command:e,helpCommand:t,positionalWords:n}){if(t)return!1;let o=0;for(const{
positionals:s}of defaultChainOf(e))for(const{maxValues:i,hyphenValues:r}of s)if(o+=i,o>n)return!!r;return!1});
var match=(function(e,t){const n=matchSoFar(e,t);return n.
exit??=n.helpCommand,n.exit&&n.exit.argument.kind!=="interrupt"&&n.faults[0]?.code==="unknown-command"&&(n.exit=void 0),
n.exit||enterAllDefaults(n,e.length),assignPending(n),n});
var matchSoFar=(function(e,t){const n=createMatches(e,t);return checkWords(
e)?matchWords(n,0,e.length):report(n.faults,{code:"too-long",index:MAX_WORDS}),n});
var matchWords=(function(e,t,n){let o=t;for(;o<
n&&e.exit===void 0;){const s=e.args[o];e.mode!=="options"||!isDashed(s)?o=matchPlain(e,o,s):e.command.needsExtraChecks?o=
matchWithExtraChecks(e,o,s)??matchDashed(e,o,s):o=matchDashed(e,o,s)}return o});
var matchDashed=(function(e,t,n){return isLong(
n)?matchLong(e,t,n,2):!e.command.gnu&&isNumber(e.command,n)?matchPlain(e,t,n):matchCluster(e,t,n)});
var readValue=(function(e,t,n,o){const{argument:s}=t,{kind:i}=s;if(i==="string"&&s.choiceList===
void 0)return o;if(i==="converter"||i==="schema"){if(isFull(e.faults,n))return;const{value:a,refusal:c}=runConverter(e.command,
s,o);return c?refuse(e,t,n,o,c):a}if(i==="string")return findChoice(s,o)??refuse(e,t,n,o,"choice");if(i==="boolean")return readSwitch(
o)??refuse(e,t,n,o,"expectedBoolean");const r=readNumeric(s,o);return typeof r=="string"?refuse(e,t,n,o,r):r});
var formMeantBy=(function({argument:e,text:t,source:n}){if(!e.formWords||t===void 0)return;const o=(n==="env"?t.trim():
t).toLowerCase();return e.formWords.includes(o)?o==="true":void 0});
var readNumeric=(function(e,t){const{kind:n,choiceList:o}=e;
let s;return n==="bigint"?s=readBigint(t):n==="count"?s=readDigits(t)??"expectedCount":s=readDigits(t)??readNumber(t,n===
"integer"),o&&!isChoice(e,s)?"choice":typeof s=="string"||isInBounds(e,s)?s:"bounds"});
var readDigits=(function(e){let t=0;for(let n=0;n<
e.length;n++){const o=e.charCodeAt(n)-48;if(o<0||o>9)return;t=t*10+o}if(e!=="")return t>Number.MAX_SAFE_INTEGER?"expecte\
dSmallerNumber":t});
var warningsOf=(function(e,t){const{args:n,command:o,entries:s,
faults:i}=e,r=i.length===0,c=(o.commandKeys||s.some(l=>l.command.enteredByDefault))&&r&&misreadCommandWarning(e);return[
...c?[c]:[],...r&&n.some(looksLikeTrueOrFalse)?switchWordWarnings(e):[],...o.needsExtraChecks||s.some(l=>l.command.parent.
singleDash)?nearNameWarnings(e):[],...t.notices.length>0?noticeWarnings(t):[],...o.hasDeprecations?deprecationWarnings(t):
[]]});
var createEarlyExit=(function(e,{argument:t,spelling:n},o,s){const{kind:i,key:r,text:a=""}=t,c=messagesOf(
e);if(i==="interrupt"){const d=new EarlyExit(r,typeof a=="function"?a():a);return setOrigin(d,{messages:c,help:void 0}),
d}const l=n?.long===!1&&bestSpelling(e.spellings,t).long,u=d=>i==="help"?layOutHelp(e,l,d):joinLines([`${programNameOf(e)}\
 ${e.version}`],d),f=new EarlyExit(i,u(s?.()??resolveLayout(o)));return setOrigin(f,{messages:c,help:s?void 0:u}),f});
var parseWidth=(function(e=""){return/^\d+$/.test(e)?Number(e):void 0});
var layoutFor=(function(e,t){const n=!t.print&&isTerminal(e),
o=a=>t.env?.[a]??(t.env&&t.print?void 0:readSetting(a)),s=t.width??Math.min(n&&terminalWidth(e)||parseWidth(o("COLUMNS"))||
80,MAX_WIDTH),i=o("FORCE_COLOR"),r=t.color??(i?i!=="0"&&i!=="false":n&&!o("NO_COLOR")&&o("TERM")!=="dumb");return resolveLayout(
{width:s,color:r,styles:t.styles})});
var isExpected=(function(e){return e instanceof ParseError||e instanceof ProgramError});
var usualEndingOf=(function(e,t,n){const o=isExpected(e);if(!o&&!(e instanceof
EarlyExit))return{outcome:e};const s=o?"stderr":"stdout",i=o?failureText(e,layoutFor(s,t),n):originOf(e)?.help?.(layoutFor(
s,t))??e.text,{exitCode:r}=e;return{outcome:e,output:{stream:s,text:i},exitCode:r,command:n}});
var recordKeyOf=(function(e){return Object(
e)===e?e:sharedState()});
var markAsPrinted=(function(e){const t=sharedState();t.printedAt.set(recordKeyOf(e),++t.printedErrors)});
var watchPrintedErrors=(function(){const{printedErrors:e,printedAt:t}=sharedState();return n=>(t.get(recordKeyOf(n))??0)>e});
var printEnding=(function({
outcome:e,output:t,command:n},o){if(!t?.text)return!0;const{stream:s,text:i}=t,r=i.endsWith(`
`)?i:`${i}
`;if(o.print)return o.print(s,r),!0;const a=print(s,r);if(a&&s==="stdout"){const{errorLabel:c,outputFailed:l}=originOf(e)?.
messages??n?.messages??english();print("stderr",`${c} ${l({reason:a})}
`)}return!a});
var endWith=(function(e,t){const{outcome:n,exitCode:o}=e,s=printEnding(e,t);throw o!==void 0&&((t.exit??exit)(o||
(s?0:1)),markAsPrinted(n)),n});
var flushAndEnd=(async function(e,t){!sharedState().hasHandlerStarted&&e.outcome instanceof EarlyExit&&
isFlushSlow()||await flush(),endWith(e,t)});
var createParse=(function(e,t=[]){return{command:e,values:{...e.emptyResult},given:new Array(e.arguments.length),faults:t,notices:[],
computed:void 0}});
var sourcesOf=(function({command:e,given:t}){const n={};for(const{id:o,key:s,shape:i}of e.arguments)i!=="exi\
t"&&(n[s]=t[o]?.source??"default");return n});
var convert=(function(e){const{command:t,faults:n,uses:o,unknown:s}=e,i=createParse(
t,n);for(let r=0;r<o.length;r++)apply(i,o[r]);return t.hasUnknown&&(i.values.unknown=s.map(({text:r})=>r)),i});
var apply=(function(e,t){
const{argument:n}=t,{id:o,key:s,shape:i}=n;if(i==="exit")return;const r=e.given[o],a=r!==void 0;e.given[o]=t,a&&n.refusesRepeat&&
report(e.faults,{code:"repeated-option",index:t.index,use:t,earlier:r}),t.negated?e.values[s]=negatedValue(n):i==="singl\
e"?e.values[s]=readSingle(e,t,a):i==="map"?(a||(e.values[s]={}),addPairs(e,t)):addItems(e,t,r)});
var addItems=(function(e,t,n){
const{key:o,shape:s,multiple:i,role:r}=t.argument,a=readItems(e,t),c=s==="tuples"?[a]:a;if(n&&(i||r==="positional")){let l=e.
values[o];l===n.texts&&(l=l.slice());for(const u of c)l.push(u);e.values[o]=l}else e.values[o]=c});
var readSingle=(function(e,t,n){
const{argument:o,text:s}=t;if(s!==void 0){const i=formMeantBy(t);if(i===void 0)return readValue(e,t,t.textIndex,s);if(!i)
return!1}return o.kind==="boolean"?!0:o.kind==="count"?countUp(e,t,n):copyItem(o.implicit)});
var countUp=(function(e,t,n){const{
argument:o}=t,i=(n?e.values[o.key]:defaultOf(e,o))??0,{max:r=Number.MAX_SAFE_INTEGER}=o;if(i+1>r&&(i<=r||!n)){const a=o.
max===void 0?"expectedSmallerNumber":"bounds";refuse(e,t,t.index,`${i+1}`,a)}return i+1});
var readItems=(function(e,t){
const n=textsOf(t),{kind:o,choiceList:s,delimiter:i,implicit:r}=t.argument;return n.length===0?r===void 0?[]:[r].flat().
map(copyItem):o==="string"&&!s&&!i?n:readTexts(e,t,n)});
var defaultOf=(function(e,t){const{default:n,shape:o}=t;if(typeof n=="function"){const s=e.computed??=
new Map;return s.has(t)||s.set(t,n()),s.get(t)}return n===void 0?isCollected(t)?o==="map"?{}:[]:void 0:copyResult(t,n)});
var givenByWords=(function(e,t){const n=createParse(e),o=t.map(s=>({...s,argument:replacementOf(e,s.argument)}));
for(const s of o)s.argument.shape!=="exit"&&(n.given[s.argument.id]=s);return e.hasImplications&&applyImplications(n,o),
n.given});
var checkRules=(function(e){const{withRules:t,
groups:n}=e.command;requiresCommand(e.command)&&report(e.faults,{code:"missing-command",index:NO_WORD});for(const o of t)
checkArgument(e,o);for(const o of n)checkGroup(e,o)});
var completeValues=(function(e){const{command:{withFreshDefault:t,groups:n},
given:o,values:s}=e;for(const i of t)o[i.id]||(s[i.key]=defaultOf(e,i));for(const i of n)s[i.key]=valueOf(e,i)});
var checkArgument=(function(e,t){
const{command:n,given:o}=e,{required:s,requiredUnless:i,requiredIf:r}=t,a=o[t.id];a&&(t.kind==="count"&&checkCount(e,a),
checkRelations(e,t)),!(a&&!a.isEmpty||isWaived(n,t))&&(s?reportMissing(e,t,{rule:"required"}):i?.every(c=>!activeUseOf(e.
given,findNamed(n,c)))?reportMissing(e,t,{rule:"requiredUnless"}):r&&hasValues(e,r)&&reportMissing(e,t,{rule:"requiredIf",
given:o}))});
var checkRelations=(function(e,t){const{command:n,given:o}=e,s=(t.requires||t.conflicts)&&activeUseOf(
o,t);if(!s)return;for(const r of t.requires??[]){const a=findNamed(n,r);activeUseOf(e.given,a)||reportMissing(e,a,{rule:"\
requires",by:s})}const i=r=>argumentsOf(r).flatMap(a=>activeUseOf(o,a)??[]);for(const r of t.conflicts??[]){const a=i(findNamed(
n,r));for(const c of i(t)){const l=a.find(u=>u!==c&&!implies(c,u)&&!implies(u,c));l&&reportConflict(e,c,l)}}});
var applySources=(function(e,t){
const{env:n,config:o,configs:s}=t;e.command.withEnv.length>0&&applySource(e,i=>applyEnv(e,i,n,apply)),(o!==void 0||s!==void 0)&&
applyConfig(e,t)});
var endingOf=(function(e,t){
const{error:n,command:o}=e;return t.onError&&!(n instanceof EarlyExit)&&n?.name!=="SpecError"?askOnError(e,t):usualEndingOf(
n,t,o)});
var printWarnings=(function(e,t,n,o){const s=t.findIndex(l=>`${l}`.includes("\uFFFD"))+1;if(s===0&&n.length===0)return;const i=messagesOf(
e),r=s>0?[i.invalidEncoding({position:s}),...n]:n,a=layoutFor("stderr",o),c=r.flatMap(l=>labelledLines(i.warningLabel,"e\
rror",l,a));(o.print??print)("stderr",joinLines([...c,""],a))});
var checkAll=(function(e,t){const{command:n,exit:o,faults:s}=e;
if(o)throw createEarlyExit(n,o,t);if(s.length>0&&isFatal(s[0]))throw errorOf(e);const i=convert(e);n.hasImplications&&applyImplications(
i,e.uses);try{applySources(i,t),checkRules(i)}catch(r){if(s.length===0||r instanceof SpecError)throw r}return i});
var finish=(function(e,t){
if(t.faults.length>0)throw errorOf(e,t.notices);return completeValues(t),t.values});
var parseAndWarn=(function(e,t,n){const o=match(e,t),{command:s,exit:i}=o;
if(i&&!n.exit)throw createEarlyExit(s,i,n,()=>layoutFor("stdout",n));let r=[],a;try{a=checkAll(o,n),r=warningsOf(o,a),finish(
o,a)}catch(c){throw c instanceof ParseError&&printWarnings(t,e,r,n),c}return printWarnings(t,e,r,n),a});
var sourcesAndOrigins=(function(e,{
configs:t}){const n=sourcesOf(e);return t===void 0?{sources:n}:{sources:n,origins:originsOf(e)}});
var offerOf=(function(e){
return{entries:e,lead:""}});
var menuLine=(function(e){return e.map(({text:t})=>plainText(oneLine(t))).join(" ").replace(/\s+/g,
" ").trim()});
var isUnfinished=(function(e){return e.endsWith("=")||e.endsWith("/")});
var mergeOffers=(function(e){const t=new Map;for(const r of e.
flatMap(a=>a.entries))t.has(r.value)||t.set(r.value,r);const n=e.filter(({paths:r})=>r==="file"),o=n[0]??e.find(({paths:r})=>r)??
e.find(({entries:r,lead:a})=>a&&r.length>0),s=o?.lead??"",i=n.length>0&&n.every(({extensions:r})=>r?.length);return{entries:[
...t.values()].filter(({value:r})=>r.startsWith(s)),lead:s,paths:o?.paths,extensions:i?n.flatMap(r=>r.extensions):void 0,
ignoreCase:e.some(({ignoreCase:r})=>r)}});
var availabilityIn=(function(e,t){const n=[...t.uses];t.positionalWords>0&&assignPositionals(
{...t,uses:n,faults:[]});const o=givenByWords(e,n),s=o.filter(l=>!!l&&!isOff(l)),i=excludedUses(e,s,"conflict"),r=excludedUses(
e,s,"replace"),a=({id:l})=>o[l]!==void 0&&!o[l]?.impliedBy;return{isUsed:a,wouldConflict:l=>{const u=[l],f=new Set;for(const{
target:d,off:p}of l.implied??[])a(d)||(p?f.add(o[d.id]):u.push(d));for(const d of u.flatMap(r))f.add(d);return f.delete(
void 0),u.flatMap(i).some(d=>!f.has(d)&&!f.has(d.impliedBy))}}});
var excludedUses=(function(e,t,n){const o=new Map;for(const s of t){const i=exclusionsOf(e,s.argument).filter(
r=>effectOf(r)===n).flatMap(excludedBy);for(const r of i)r!==s.argument&&addTo(o,r,s)}return s=>o.get(s)??[]});
var offerFor=(async function(e,t,n){const o=compile(t,"complete(words, spec)");if(!checkWords(e))return offerOf([]);const s=matchSoFar(
e.slice(0,-1),o);if(s.exit||s.faults[0]?.code==="unknown-command")return offerOf([]);const i={root:o,before:s,word:e.at(
-1)??"",filter:n};return mergeOffers(await Promise.all(offersAt(i)))});
var offersAt=(function(e){const{before:t,word:n,filter:o}=e,
{command:s,mode:i,unfinishedOption:r}=t;if(r){const a=optionThatHolds(s,r.argument),c=()=>valueOffer(a,"",n,o,completionContext(
t));if(textsOf(r).length===a.maxValues){const u=pickName([a.terminator],e);return[offerOf(u===void 0?[]:[{value:u,description:"",
kind:"value"}])]}const l=r.spelling.takesAnyWord;if(l||textsOf(r).length<a.minValues)return l||isValueLike(s,n)?[c()]:[];
if(!n.startsWith("-"))return[c()];if(isValueLike(s,n))return[c(),optionOffer(e)]}if(t.helpCommand)return[offerOf(commandEntries(
e))];if(i==="options"&&isDashed(n)){const a=attachedValueOffer(e),c=defaultChainOf(s).some(l=>l.singleDash);if(a)return c&&
!n.includes("=")?[a,optionOffer(e)]:[a];if(nextTakesDashes(t))return[optionOffer(e),...plainWordOffers(e)];if(!isValueLike(
s,n)||c)return[optionOffer(e),...isValueLike(s,n)?plainWordOffers(e):[]]}return plainWordOffers(e)});
var attachedValueOffer=(function({root:e,before:t,
word:n,filter:o}){const{uses:s,command:i}=matchSoFar([...t.args,n],e),r=s.filter(({argument:p})=>p.role==="option").at(-1);
if(r?.index!==t.args.length)return;const{negated:a}=r,c=optionThatHolds(i,r.argument),l=!r.spelling.long&&!a&&needsAttachedValue(
c)&&!c.requireEquals,u=r.text??(l?"":void 0);if(u===void 0)return;if(a)return offerOf([]);const f=n.slice(0,n.length-u.length),
d=completionContext(t,{command:i});return valueOffer(c,f,u,o,d)});
var needsAttachedValue=(function({attached:e,minValues:t}){return!!e&&t>0});
var pickName=(function(e,{word:t,filter:n}){
return e.find(o=>o.startsWith(t))??(n==="shell"?e[0]:void 0)});
var optionOffer=(function(e){return offerOf(defaultChainOf(e.before.
command).flatMap(t=>optionEntries(t,e)))});
var optionEntries=(function(e,t){const{isUsed:n,wouldConflict:o}=availabilityIn(e,t.
before),s=[...spellingsByOption(e.spellings)],i=defaultChainOf(e).at(-1);return s.flatMap(([r,a])=>{if(replacementOf(i,r)!==
r)return[];const c=isCollected(r)||r.kind==="count";if(r.hidden||n(r)&&!c)return[];const[l,u,...f]=optionForms(e,a,t.word).
map(m=>pickName(m,t)),p=[...(l??u)!==void 0&&!o(r)?[l,u]:[],...f].filter(m=>m!==void 0);if(p.length===0)return[];const h=menuLine(
descriptionBlocks(descriptionOf(e,r),!0));return p.map(m=>({value:m,description:h,kind:"name"}))})});
var optionForms=(function(e,t,n){
const o=t.filter(({long:c})=>c),s=t.filter(({long:c,role:l})=>!c&&l==="name"),i=o.filter(c=>/^--?no/.test(n)?hasNegation(
e.spellings,c):showsNegation(e,c)),r=c=>isLong(n)?{...c,dashes:"--"}:c,a=c=>needsAttachedValue(c.option)?valuePrefixOf(c):
spell(c);return[s.map(a),o.map(r).map(a),t.filter(({role:c})=>c==="negation").map(c=>spell(c)),i.map(c=>spell(r(c),!0))]});
var isPrintable=(function(e){
return![...e].some(isControl)});
var printableOffer=(async function(e,t,n){const o=await offerFor(e,t,n);if(!isPrintable(o.lead))
return{entries:[],lead:""};const s=o.entries.filter(({value:i})=>i&&isPrintable(i));return{...o,entries:s}});
var tagFor=(function(e){
return isUnfinished(e)?"part":"word"});
var markedAnswer=(function(e){const t=e.map(n=>n.join("\
	"));return["",START_MARK,...t,END_MARK,""].join(`
`)});
var quoteForBash=(function(e,t){if(!t)return e.
replace(/[^\w%+,./:=@\u0080-\uffff-]/g,"\\$&");const n=t.at(-1),o=t==="'"?e.replaceAll("'","'\\''"):t==='"'?e.replace(/[$`"\\]/g,
"\\$&").replaceAll("!",'"\\!"'):e.replace(/['\\]/g,"\\$&");return(o.startsWith(n)?n:"")+o+(o.endsWith(n)?n:"")});
var splitLine=(function(e,t=!1){
const n=[];let o=[],s=0,i="",r=0,a=!1,c=!1;const l=()=>o.map(m=>m.character).join(""),u=m=>{m>s&&(a||n.push(l()),a=!1),o=
[],s=m+1};for(let m=0;m<e.length;m++){const g=e[m],$=e[m+1]??"",y=substitutionEnd(e,m,i,t);if(y!==void 0){for(c=y>e.length;m<
Math.min(y,e.length);m++)o.push({character:e[m],at:m,quoting:"$("});m--}else if(i&&g===i.at(-1))i="";else if(g==="\\"&&isEscapable(
$,i,t)){if(m++,$===`
`&&s===m-1&&(s=m+1),$===`
`||$==="")continue;const b=i==="$'"||t&&!i?`
	\r`["ntr".indexOf($)]:void 0;o.push({character:b??$,at:m,quoting:"\\"})}else i?o.push({character:g,at:m,quoting:i}):g+$===
"$'"&&!t?(i="$'",m++,r=m+1):g==="'"||g==='"'?(i=g,r=m+1):g==="<"||g===">"?(/^(?:\d+|&)$/.test(e.slice(s,m))&&(s=m),u(m),
a=!0):` 	
`.includes(g)?u(m):o.push({character:g,at:m,quoting:""})}const f=l(),d=o[f.search(/\$\{?\w*$/)],p=c||!!d&&startsExpansion(
d),h=n.findIndex(m=>!/^\w+=/.test(m));return{words:[...n.slice(h+1),f],typed:o,wordStart:s,quote:i,quoteStart:r,redirected:a,
expanding:p}});
var substitutionEnd=(function(e,t,n,o){if(n.endsWith("'"))return;const s=e.slice(t,t+2);if(s[0]==="`"&&
!o)return e.indexOf("`",t+1)+1||1/0;if(!(s==="$("||!n&&(o?s[0]==="(":/^[<>]\(/.test(s))))return;const r=/\\[^]|'[^']*'|"[^"]*"|[()]/g;
r.lastIndex=t;let a=0;for(const{0:c,index:l}of e.matchAll(r))if(c==="("&&a++,c===")"&&a--,c===")"&&a===0)return l+1;return 1/0});
var replacedStart=(function(e,t){if(e.quote)return e.quoteStart;const n=e.typed.filter(({character:o,quoting:s})=>!s&&t.includes(
o)).at(-1);return n?"@$".includes(n.character)?n.at:n.at+1:e.wordStart});
var answerBash=(async function([e="",t=""],n){const o=splitLine(
e),{words:s,typed:i,quote:r}=o,a=replacedStart(o,t),c=e.slice(a);if(o.redirected||o.expanding||!isPrintable(c))return[SHELL_DEFAULT];
const l=await printableOffer(s,n,"prefix"),u=i.filter(({at:h})=>h<a).length,f=[["replaced",c,r.slice(-1)],...l.entries.map(
({value:h})=>[tagFor(h),quoteForBash(h.slice(u),r)])];if(!l.paths)return f;u===l.lead.length&&f.push(l.paths==="file"?SHELL_DEFAULT:
["dirnames"]);const d=i.slice(l.lead.length),p=d.map(h=>`\\'"$`.includes(h.character)&&!startsExpansion(h)?`\\${h.character}`:
h.character);return[...f,stemRecord(c,r==="'",d.length),...pathRecords(l,p.join(""))]});
var isRequest=(function(e){return`${e[0]}`.startsWith("--__complete=")});
var answerRequest=(async function(e,t){
return new EarlyExit("completion",await answerTo(e,t))});
var answerTo=(async function(e,t){const[n,o="",...s]=e;if(n==="--__com\
plete=1")return await answerProtocol1(e.slice(1),t);const i=new Map([["bash",answerBash],["zsh",answerZsh],["fish",answerFish],
["nushell",answerNushell],["elvish",answerElvish],["powershell",answerPowerShell]]).get(o);return n!==REQUEST||!i?"":markedAnswer(
await i(s,t))});
var findHandler=(function(e,t){const n=t.path.join(" ");return isRecord(e)&&n in e&&(Object.hasOwn(e,n)||!(n in
Object.prototype))?e[n]:t.parent||t.commandKeys?void 0:e});
var loadHandler=(async function(e,t){const n=findHandler(e,t);if(typeof n==
"function")return n.bind(e);const o=t.parent?`the command ${quote(t.path.join(" "))}`:"the root command";if(n===void 0)throw new TypeError(
`${o} has no handler`);if(!isRecord(n)||typeof n.load!="function")throw new TypeError(`the handler of ${o} must be a fun\
ction, or an object with a 'load' function`);const s=(await n.load())?.default;if(typeof s=="function")return s;if(typeof s?.
default=="function")return s.default;throw new TypeError(`the module loaded for ${o} must have a function as its default\
 export`)});
var runCommand=(async function(e,t,n,o){const s=o.args??programArgs(),i=watchPrintedErrors();let r=compile(e,t?"runApp(s\
pec, setup, handlers)":"runProgram(spec, handlers)"),a;try{if(isRequest(s))throw await answerRequest(s,e);const c=parseAndWarn(
s,r,o);r=c.command,a=c.values,sharedState().hasHandlerStarted=!0;const l=await loadHandler(n,r),u=sourcesAndOrigins(c,o);
if(!t)return await l(a,u);const f=await t(a,{...u}),d={...u,app:f};return await withApp(f,()=>l(a,d))}catch(c){const l={
error:c,args:s,command:r,values:a},u=i(c)?{outcome:c}:endingOf(l,isRequest(s)?{...o,onError:void 0}:o);return await flushAndEnd(
u,o)}});
var runProgram=(async function(e,t,n={}){return await runCommand(e,void 0,t,n)});
var ECHO_LIMIT=80,REASON_LIMIT=400;
function isInvisible(e){return"\xAD\u200B\u2060\uFEFF".
includes(e)||e>"\u0600"&&isControl(e)}function escapeCharacter(e){const t=`	
\r`.indexOf(e);return t>=0?`\\${"tnr"[t]}`:`\\u${e.charCodeAt(0).toString(16).padStart(4,"0")}`}
function echo(e,t=ECHO_LIMIT){let n="",o=0;for(const s of e){
const i=!isControl(s)&&!isInvisible(s),r=i?s:escapeCharacter(s);if(o+=i?1:r.length,o>t)return`${n}\u2026`;n+=r}return n}
function echoLines(e){return e.split(`
`).map(t=>echo(t,1/0)).join(`
`)}function quote(e){return`'${echo(e)}'`}function echoMessage(e,t){const n=e?.message??e;if(typeof n!="string")return"";
const o=echo(t),s=(o===t?n:n.split(t).join(o)).split(`
`,REASON_LIMIT).map(i=>i.trim());return echo(s.join(" "),REASON_LIMIT)}function echoReason(e,t){const n=echoMessage(e,t);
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
t)))return!1;const o=Object.entries(e);return o.length===Object.keys(t).length&&o.every(([s,i])=>Object.hasOwn(t,s)&&isEqual(
i,t[s]))}
var DASH=45,DOT=46,EQUALS=61,END_OF_OPTIONS="--",MAX_WORDS=2e6;
function letterEnd(e,t){return e.codePointAt(t)>65535?t+2:t+1}
function attachedValue(e,t){if(t!==e.length)return e.slice(hasEquals(e,t)?t+1:t)}
var PASTED_DASHES="\u2010\u2011\u2012\u2013\u2014\u2015\u2212\uFE58\uFE63\uFF0D";function isPastedDash(e){return PASTED_DASHES.
includes(e)}function readSwitch(e){const t=e.toLowerCase();if(["true","yes","on","1"].includes(t))return!0;if(["false","\
no","off","0"].includes(t))return!1}function namePartOf(e){return e.split(/[=:\s]/,1)[0]}
function indexChoices({
choiceList:e=[],choiceAliases:t={},ignoreCase:n}){const o=[...e.map(i=>[i,i]),...Object.entries(t)],s=n?o.map(([i,r])=>[
`${i}`.toLowerCase(),r]).reverse():[];return{exact:new Map(o),folded:new Map(s)}}function isChoice(e,t){const{exact:n}=e.
choiceIndex??=indexChoices(e);return t!==void 0&&n.get(t)===t}function findChoice(e,t){const{exact:n,folded:o}=e.choiceIndex??=
indexChoices(e);return n.get(t)??o.get(t.toLowerCase())}function joinList(e,t,n=0){const o=n>0?[...e,`${n} more`]:e;return o.
length<2?o.join(""):`${o.slice(0,-1).join(", ")} ${t} ${o.at(-1)}`}function joinQuoted(e,t,n){return joinList(e.map(o=>`\
'${o}'`),t,n)}function optional(e,t){return t&&e+t}function formatRange({min:e,max:t}){return e===void 0?`at most ${t}`:
t===void 0?`at least ${e}`:`${e} to ${t}`}function formatArity({min:e,max:t}){return e===t?t===1?"a value":`${t} values`:
`${e} ${t===1/0?"or more":`to ${t}`} values`}function formatPosition(e){return`at position ${e.position} (not shown, as \
it may be secret)`}function formatKey({path:e}){return`the config key '${e}'`}function formatMisread({command:e},t){return`\
'${e}' is a command, but was read as ${t}`}var ENV_NOT_READ="Deno did not let the program read some variables";function formatAllowEnv({
variables:e}){const t=e.join(",");return`--allow-env=${/[^\w,]/.test(t)?`"${t}"`:t}`}var texts;
function isConverted({
kind:e}){return e==="converter"||e==="schema"}
function findNamed(e,t){
return e.byKey??=new Map([...e.arguments,...e.groups].map(n=>[n.key,n])),e.byKey.get(t)}
function argumentsOf(e){return e.role==="group"?e.members.flatMap(argumentsOf):
[e]}function isShown(e){return e.role==="group"?e.members.some(isShown):!e.hidden}
function isInHelp(e){return!e.hidden&&(allowsCli(e)||!!e.variables)}
function isLower(e,t){return e.charAt(t)!==e.charAt(t).toUpperCase()}


function snakeCase(e){return e.replaceAll(
"-","_")}var MAX_EDITS=3,PREFIX_SCORE=1.5;function editDistance(e,t,n){if(Math.abs(e.length-t.length)>n)return 1/0;let o=[],
s=[];for(let i=0;i<=t.length;i++)s[i]=i;for(let i=1;i<=e.length;i++){const r=[i];let a=i;for(let c=1;c<=t.length;c++){const l=i>
1&&c>1&&e[i-1]===t[c-2]&&e[i-2]===t[c-1];r[c]=Math.min(s[c]+1,r[c-1]+1,s[c-1]+(e[i-1]===t[c-1]?0:1),l?o[c-2]+1:i+c),a=Math.
min(a,r[c])}if(a>n)return 1/0;o=s,s=r}return s[t.length]>n?1/0:s[t.length]}function withoutNegation(e){return e.replace(
/^(?:non?[-_]|no|un|in|de|dis(?!able))|[-_]no\b/,"").replace(/^disable/,"enable").replace(/^without/,"with").replace(/^exclude/,
"include")}function areOpposites(e,t,n){return editDistance(withoutNegation(e),t,n)<n||editDistance(e,withoutNegation(t),
n)<n}var NEGATION=/^(?:no[nt]?|never|off|skip|disabled?|without|exclude|omit|ignore|dry)$/;function namePartsOf(e){return e.
split(/[-_.:]|(?<=[^A-Z])(?=[A-Z])|(?=[A-Z][a-z])/).filter(Boolean).map(t=>t.toLowerCase())}function addsNegation(e,t){const n=namePartsOf(
e),o=namePartsOf(t);return t.toLowerCase().startsWith(e.toLowerCase())?o.slice(n.length).some(s=>NEGATION.test(s)):n.every(
s=>o.includes(s))&&o.some(s=>NEGATION.test(s)&&!n.includes(s))}function scoreOf(e,t){const n=e.toLowerCase(),o=t.toLowerCase(),
s=Math.floor(Math.max(o.length,n.length)/3)||(n[0]===o[0]?1:0),i=editDistance(n,o,Math.min(s,MAX_EDITS));return i<1/0&&areOpposites(
n,o,i)?1/0:n&&o.startsWith(n)?Math.min(i,PREFIX_SCORE):i}function isNearAny(e,t){return[...t].some(n=>scoreOf(e,n)<1/0)}
function suggest(e,t){let n,o=1/0;for(const s of t){const i=scoreOf(e,s);i>=o||addsNegation(e,s)||(o=i,n=s)}return n}function findByPart(e,t){
const n=s=>`-${namePartsOf(s).join("-")}-`,o=n(e);return t.find(s=>n(s).includes(o)&&!addsNegation(e,s))}function fail({
path:e,role:t,key:n},o){const s=e.length>0?`command ${quote(e.join(" "))}`:"the root command",i=t?`${t} ${quote(n)} of `:
"";throw new SpecError(`${i}${s}: ${o}`)}function withSuggestion(e,t,n){const o=suggest(t,n);return o===void 0?e:`${e}; \
did you mean '${o}'?`}function failUndeclared(e,t,n,o){const s=`'${t}' names ${quote(n)}, which is not declared`;fail(e,
withSuggestion(s,n,o))}function incompatible(e,t){return`'${e}' cannot be used with '${t}'`}
function otherKeyAdvice({role:e}){return"choose another key"+(e==="option"?", and se\
t 'long' to keep the spelling":"")}
function isWord(e){return isString(e)&&/^[^\s-]\S*$/.test(e)}
function isExtension(e){return isString(e)&&/^\.[^\s/]+$/.test(e)}function isListOf(e,t){
return Array.isArray(e)&&e.every(t)}function isArity(e){if(!Array.isArray(e))return Number.isInteger(e)&&e>=2;const[t,n]=e;
return e.length===2&&Number.isInteger(t)&&t>=0&&(Number.isInteger(n)||n===1/0)&&n>=Math.max(t,1)}function isExample(e){return isRecord(
e)&&isString(e.command)&&Object.keys(e).every(t=>(t==="command"||t==="description")&&isString(e[t]??""))}var ANYTHING=["\
anything",()=>!0],BOOLEAN=["true or false",isBoolean],TEXT=["a string",isString],NON_EMPTY_TEXT=["a string that is not e\
mpty",e=>isString(e)&&!!e],RECORD=["an object",isRecord],KEYS=["a list of keys",e=>isListOf(e,isString)],LETTER=["one ch\
aracter, and not '-', '=' or white space",e=>isName(e)&&isOneCharacter(e)],BOUND=["a number or a bigint",e=>typeof e=="b\
igint"||typeof e=="number"&&!Number.isNaN(e)],COMMAND_NAME=["one word with no leading '-'",isWord];
var anyKind=()=>!0,
hasResult=e=>!isExit(e),hasChoices=e=>e==="string"||e==="number"||e==="integer",hasBounds=e=>e==="number"||e==="integer"||
e==="bigint"||e==="count",ARGUMENT_FIELDS={type:[ANYTHING],short:[LETTER,anyKind,"option"],long:[["false, or a name with\
 no leading '-', no '=' and no white space",e=>e===!1||isName(e)],anyKind,"option"],aliases:[["a list of names without d\
ashes",e=>isListOf(e,isName)],anyKind,"option"],required:[BOOLEAN,hasResult],default:[ANYTHING,hasResult],choices:[["a l\
ist, or an object of descriptions",e=>isRecord(e)?Object.values(e).every(isString):Array.isArray(e)],hasChoices],choiceAliases:[
["an object from aliases to choices",e=>isRecord(e)&&Object.values(e).every(isString)],e=>e==="string"],ignoreCase:[BOOLEAN,
e=>e==="string"],min:[BOUND,hasBounds],max:[BOUND,hasBounds],multiple:[BOOLEAN,takesValues],arity:[["a whole number of 2\
 or more, or [min, max] where min is at most max",isArity],takesValues],delimiter:[NON_EMPTY_TEXT,takesValues],map:[BOOLEAN,
takesValues,"option"],implicit:[ANYTHING,takesValues,"option"],attached:[BOOLEAN,takesValues,"option"],requireEquals:[BOOLEAN,
takesValues,"option"],terminator:[NON_EMPTY_TEXT,takesValues,"option"],dashNumber:[BOOLEAN,e=>e==="integer","option"],hyphenValues:[
BOOLEAN,takesValues],negatedShort:[LETTER,hasResult,"option"],negatable:[BOOLEAN,hasResult,"option"],global:[BOOLEAN,anyKind,
"option"],passthrough:[BOOLEAN,anyKind,"positional"],env:[["the name of a variable",isName],hasResult],envAliases:[["a l\
ist of variable names",e=>isListOf(e,isName)],hasResult],cliOnly:[BOOLEAN,hasResult],configurable:[BOOLEAN,hasResult],cli:[
["true or false",isBoolean],hasResult,"option"],secret:[BOOLEAN,hasResult],requires:[KEYS,hasResult],conflicts:[KEYS,hasResult],
requiredUnless:[KEYS,hasResult],requiredIf:[RECORD,hasResult],implies:[RECORD,hasResult],description:[TEXT],valueName:[NON_EMPTY_TEXT,
takesValues],heading:[NON_EMPTY_TEXT],hidden:[BOOLEAN],defaultText:[TEXT,hasResult],deprecated:[TEXT],text:[["a string o\
r a function",e=>isString(e)||typeof e=="function"],e=>e==="interrupt"],complete:[["'file', 'directory' or a function",e=>e===
"file"||e==="directory"||typeof e=="function"],takesValues],extensions:[["a list of file extensions such as '.json'",e=>isListOf(
e,isExtension)&&e.length>0],takesValues],format:[["a function",e=>typeof e=="function"],takesValues]},GROUP_FIELDS={members:[
KEYS],required:[BOOLEAN],multiple:[BOOLEAN],together:[BOOLEAN],lastWins:[BOOLEAN],requires:[KEYS],conflicts:[KEYS]},COMMAND_FIELDS={
name:[NON_EMPTY_TEXT],version:[NON_EMPTY_TEXT],description:[TEXT],usage:[NON_EMPTY_TEXT],examples:[["a list of { command\
, description }",e=>isListOf(e,isExample)]],epilog:[TEXT],options:[RECORD],positionals:[RECORD],groups:[RECORD],commands:[
RECORD],defaultCommand:[TEXT],commandRequired:[BOOLEAN],aliases:[["a list of words",e=>isListOf(e,isWord)]],hidden:[BOOLEAN],
heading:[NON_EMPTY_TEXT],deprecated:[TEXT],standalone:[BOOLEAN],stopEarly:[BOOLEAN],unknown:[["'collect'",e=>e==="collec\
t"]],repeats:[["'last' or 'error'",e=>e==="last"||e==="error"]],syntax:[["'gnu'",e=>e==="gnu"]],singleDash:[BOOLEAN],booleanWords:[
BOOLEAN],help:[BOOLEAN],messages:[RECORD],configurable:[BOOLEAN],envPrefix:[["the start of a variable name",isName]]};
function failUnknownField(e,t,n){const o=`unknown field ${quote(n)}`;fail(e,withSuggestion(o,n,Object.keys(t)))}
function failWrongKind(e,t,n){const o=n==="converter"||n==="schema"?`a ${n} as the type`:`the type '${n}'`;fail(e,`'${t}\
' cannot be used with ${o}`)}
var TYPE_NAMES=["string","boolean","integer","number","count","bigint","help","version","\
interrupt"];
function customKindOf(e,t){const n=t;if(typeof n?.["\
~standard"]?.validate=="function")return n.async===!0&&fail(e,"its schema is asynchronous"),"schema";if(typeof t=="funct\
ion")return"converter";const o=joinList([...TYPE_NAMES.map(String),"a function"],"or");fail(e,`unknown type ${quote(isString(
t)?t:typeof t)}; expected a Standard Schema, ${o}`)}
function kindOfConverter(e){return e===Boolean?"boolean":e===String?"string":e===BigInt?"bigint":e===Number||e===
parseInt||e===parseFloat?"number":void 0}
function expectedShapeOf({
shape:e,arity:t,multiple:n,map:o}){if(o)return"an object, because of 'map'";let s=e==="tuples"?"a list of lists":"a list";
return typeof t=="number"&&(s+=` of ${t} values`),`${s}, because of '${t?"arity":n?"multiple":"passthrough"}'`}function negatedValue({
kind:e,shape:t,arity:n,multiple:o}){return t==="map"?{}:o||Array.isArray(n)?[]:e==="count"?0:!1}

function settleChoices(e,t){const{choices:n,kind:o}=t,s=Array.isArray(n)?n:Object.keys(n);s.length===0&&
fail(e,"'choices' is empty");for(const i of s)isOfKind(o,i)||fail(e,`'choices' must list values of the type '${o}'`);t.choiceList=
s,t.choiceAliases&&checkAliases(e,t)}function settleFormWords(e){if(e.shape!=="single"||isConverted(e))return;const{choiceList:t=[],
choiceAliases:n={}}=e,o=[...t,...Object.keys(n)].map(s=>`${s}`.toLowerCase());e.formWords=["true","false"].filter(s=>!o.
includes(s))}function checkAliases(e,t){const n=i=>t.ignoreCase?i.toLowerCase():i,o=t.choiceList,s=new Set(o.map(n));for(const[
i,r]of Object.entries(t.choiceAliases))isChoice(t,r)||failUndeclared(e,"choiceAliases",r,o),s.has(n(i))&&fail(e,`the ali\
as ${quote(i)} is itself a choice`)}
function checkImplicit(e,t){for(const n of[t.implicit].flat()){
const o=isOfKind(t.kind,n)&&findValueProblem(t,n);o&&fail(e,`its 'implicit' ${o}`)}}var WORD_FIELDS=["requireEquals","at\
tached","hyphenValues","terminator"];function canBeReplaced(e){return e.role==="option"&&e.shape!=="exit"&&allowsCli(e)&&
e.key!=="command"&&e.key!=="unknown"}function findMismatch(e,t){if(!(e.maxValues===0?e.kind===t.kind:e.minValues===t.minValues&&
e.maxValues===t.maxValues))return"both must be switches, be counts, or take the same number of values";const o=[...WORD_FIELDS,
"secret"].find(s=>(e[s]||!1)!==(t[s]||!1));if(o)return`both must have the same '${o}'`;if(e.canBeNegated&&!t.canBeNegated)
return"it must have a '--no-' form too ('negatable')";if(e.cliOnly&&!t.cliOnly)return"it must have 'cliOnly' too";if(!e.
configurable&&t.configurable)return"it must have 'configurable: false' too"}function replaceOption(e,t){const{parent:n}=e,
o=n&&Object.hasOwn(n.emptyResult,t.key)&&findNamed(n,t.key);if(!o||!canBeReplaced(o)||!canBeReplaced(t))return!1;const s=findMismatch(
o,t);return s&&failToReplace(e,t,s),t.id=o.id,t.global??=o.global,e.hasReplacements=!0,!0}function dropReplacedOptions(e,t){
const n=s=>replacementOf(e,s)===s,o=(s,i)=>{i.role==="group"||n(i)||failToReplace(e,replacementOf(e,i),`${s} above must \
not name it`)};for(const{key:s,members:i}of t.groups)for(const r of i)o(`the group ${quote(s)}`,r);for(const{key:s,implied:i=[],
requiredIf:r={}}of t.withRules){for(const{target:a}of i)o(`'implies' of ${quote(s)}`,a);for(const a of Object.keys(r))o(
`'requiredIf' of ${quote(s)}`,findNamed(t,a))}e.withEnv=e.withEnv.filter(n),e.withRules=e.withRules.filter(n),e.withFreshDefault=
e.withFreshDefault.filter(n)}function failToReplace(e,t,n){fail(placeOf(e,t),`to replace the option above that has the s\
ame key, ${n}; change that, or ${otherKeyAdvice(t)}`)}var FIRST_BUCKET_COUNT=32,EQUALS_SIGN=61,NUMBER_HASH=-1;
function findSpelling(e,t,n){const o=(t?findLongAt:
findShortAt)(e,n,0);return o?.name.length===n.length?o:void 0}
function grow(e){e.buckets=new Array(e.buckets.length*4);for(const t of e.all)link(e,t)}function isNegatable({name:e,
long:t,option:n}){return t&&n.canBeNegated&&takesNoPrefix(e)}function takesNoPrefix(e){return!e.startsWith("no-")}function hasNegation(e,t){
return isNegatable(t)&&!findSpelling(e,!0,`no-${t.name}`)}
function negationOf(e,t){const n=spellingsOf(e,t),o=n.find(s=>hasNegation(e,s))??n.find(s=>s.role==="negat\
ion");return o&&spell(o,!0)}function bestSpelling(e,t){const n=spellingsOf(e,t);return n.find(o=>o.long)??n[0]}function valuePrefixOf(e){
return e.role==="number"?e.dashes:spell(e)+(e.dropsEquals?"=":"")}function mainSpellingOf(e,t){return bestSpelling(e.spellings,
t)??mainSpellingOf(e.parent,t)}
function failTaken(e,t,n){
fail(placeOf(e,t),`${quote(spell(n))} is already a spelling of ${quote(n.option.key)}`)}
function setPassthrough(e,t){
const n=placeOf(e,t),o=e.passthrough;o&&o!==e.parent?.passthrough&&fail(n,`${quote(o.key)} is already the 'passthrough'`),
e.stopEarly&&fail(n,"'passthrough' cannot be used with 'stopEarly'"),e.passthrough=t}function checkHyphenValues(e){const{
positionals:t,passthrough:n,parent:o}=e,s=t.map(r=>!!r.required).lastIndexOf(!0);let i;for(const[r,a]of t.entries()){const{
key:c,minValues:l,maxValues:u,required:f}=a;if(r<t.length-1&&l!==u?i??=`${quote(c)} takes a varying number of words, and\
 is not last`:!f&&r<s&&(i??=`${quote(c)} is optional, and stands before a required one`),!a.hyphenValues)continue;const d=placeOf(
e,a);i&&fail(d,`'hyphenValues' cannot be used, because ${i}`),u===MAX_WORDS&&n!==o?.passthrough&&fail(d,"with 'hyphenVal\
ues' it takes '--' too, so there can be no 'passthrough'")}}function addGroups(e,t){for(const n of Object.keys(t))addGroup(
e,n,t[n])}function addGroup(e,t,n){const o={path:e.path,role:"group",key:t};checkFields(o,GROUP_FIELDS,n),checkKeyIsFree(
e,o),n.members?.length||fail(o,"it has no 'members'");const s=!!(n.multiple||n.together);s&&n.lastWins&&fail(o,incompatible(
"lastWins",n.multiple?"multiple":"together"));const i=new Set;for(const a of n.members){const c=resolveKey(e,o,"members",
a);i.has(c)&&fail(o,`'members' names ${quote(a)} twice`),!s&&c.role==="option"&&c.kind==="boolean"&&c.default===!0&&fail(
o,`${quote(a)} defaults to true, but only one may be on`),i.add(c)}const r={role:"group",key:t,members:[...i],required:!!n.
required,multiple:s,together:!!n.together,lastWins:!!n.lastWins,requires:n.requires,conflicts:n.conflicts};e.groups.push(
r),e.byKey?.set(t,r),e.emptyResult[t]=void 0,e.hasImplications||=r.lastWins}
function resolveKey(e,t,n,o){return findNamed(
e,o)??failUndeclared(t,n,o,e.byKey.keys())}function compileImplication(e,t,n,o){const s=resolveKey(e,t,"implies",n);(s.role===
"group"||s.shape==="exit"||n===t.key)&&fail(t,`'implies' names ${quote(n)}, which is not another argument with a value`);
const i=o===null?"cannot be null":findResultProblem(s,o);i&&fail(t,`the value that it implies for ${quote(n)} ${i}`);const a=(s.
canBeNegated||s.maxValues===0)&&(o===!1||isEqual(o,negatedValue(s)));return{target:s,value:o,off:a}}
var builtIns;
function compileMessages(e){const t={path:[]},n=english(),o=Object.keys(
n);for(const i of Object.keys(e))Object.hasOwn(n,i)||failUndeclared(t,"messages",i,o);const s={};for(const i of o){const r=e[i]??
n[i],a=l=>{const u=typeof r=="function"?r(l):r;return typeof u=="string"?u:fail(t,`the message '${i}' must be a string, \
or return one`)},c=typeof n[i]=="function";(!c||typeof r!="function")&&(s[i]=a({})),c&&(s[i]=a)}return s}function declare(e,t,n,o){
const s=[],i=o&&!n.hidden,r={...n,role:e,key:t,spellings:s,shown:i};return e==="positional"||(r.short=n.cli===!1?void 0:
shortNameOf(t,n),r.long=longNameOf(t,n),r.aliases=Array.isArray(n.aliases)?n.aliases.map(String):[],forEachSpelling(r,(a,c,l)=>{
l!=="number"&&s.push((a?"--":"-")+c)})),r}function findCommands(e){const t=new Map([[e,!0]]);for(const[n,o]of t)for(const[
,s]of childSpecsOf(n))t.has(s)||t.set(s,o&&!s.hidden);return t}function childSpecsOf({commands:e}){return Object.entries(
e??{}).filter(([,t])=>t)}function hasPositional({positionals:e},t){return Object.values(e??{}).some(n=>n?.[t])}function declaredCommandsOf(e){
return[...findCommands(e).keys()]}function ownArgumentsOf({options:e,positionals:t},n=!0){const o=(s,i)=>Object.entries(
s??{}).filter(([,r])=>r).map(([r,a])=>declare(i,r,a,n));return[...o(e,"option"),...o(t,"positional")]}function declaredArgumentsOf(e){
return[...findCommands(e)].flatMap(([t,n])=>ownArgumentsOf(t,n))}var MAX_PATHS=1e4;function shownPathsOf(e,t,n){const o=new Map;
function s(r){if(!o.has(r)){o.set(r,[]);const a=childSpecsOf(r).filter(([,c])=>!c.hidden).flatMap(([c,l])=>[...t(l,c)?[c]:
[],...n?.(l)?[]:s(l).map(u=>`${c} ${u}`)]);o.set(r,a.slice(0,MAX_PATHS))}return o.get(r)}const i=r=>r.split(" ").length;
return s(e).sort((r,a)=>i(r)-i(a))}
function defaultSpecsOf(e){const t=new Set([e]);
for(const{commands:n,defaultCommand:o}of t){const s=o&&n?.[o];s&&t.add(s)}return[...t]}function isReplacedByDefault({spec:e},{
key:t}){return defaultSpecsOf(e).slice(1).some(({options:n})=>Object.hasOwn(n??{},t))}function defaultSpellingsOf(e){return e.
defaultSpellings??=new Set(defaultSpecsOf(e.spec).slice(1).flatMap(t=>ownArgumentsOf(t)).flatMap(({cli:t,spellings:n})=>t===
!1?[]:n))}function longNamesOf({spellings:e}){return e.filter(isLong).map(t=>t.slice(2))}function declaredAlong({spec:e,
parent:t}){return[...t?declaredAlong(t):[],...ownArgumentsOf(e)]}function hasOwnExtraChecks(e){return e.singleDash||hasPositional(
e,"hyphenValues")||Object.values(e.options??{}).some(t=>t?.dashNumber||t?.cli===!1)}function defaultNeedsExtraChecks(e){
return defaultSpecsOf(e).slice(1).some(hasOwnExtraChecks)}function prepareExtraChecks(e){for(const t of e.spellings.all)
t.long?needsTwoDashes(e,t)&&(t.dashes="--"):checkIsNotDigit(e,t);checkHyphenValues(e)}function checkIsNotDigit(e,t){!e.numberSpelling||
!/^\d$/.test(t.name)||fail(placeOf(e,e.numberSpelling.option),`'dashNumber' cannot be used beside ${quote(spell(t))}, a \
spelling of ${quote(t.option.key)}`)}function needsTwoDashes(e,{name:t}){return isOneCharacter(t)&&(!!findSpelling(e.spellings,
!1,t)||defaultSpellingsOf(e).has(`-${t}`))||e.enteredByDefault&&findSpelling(e.parent.spellings,!0,t)?.dashes==="--"}function addNonCliOptions(e){
const{spellings:t}=e,n=new Map;for(const o of e.ownArguments){if(allowsCli(o))continue;const s=placeOf(e,o);!o.variables&&
!o.configurable&&fail(s,"nothing can set it: it has 'cli: false' and no variable, and is not configurable");for(const i of[
o.long||[],o.aliases??[]].flat()){const r=n.get(i)??findSpelling(t,!0,i)?.option;r&&fail(s,`${quote(i)} is already a lon\
g name of ${quote(r.key)}`),n.set(i,o)}}e.nonCliOptions=new Map([...e.nonCliOptions??[],...n])}var MAX_DEPTH=32,ROOT_FIELDS=[
"name","messages","configurable","booleanWords"];
function addCommands(e){const{commands:t={},defaultCommand:n}=e.
spec,[o,s]=COMMAND_NAME,i=new Map;for(const r of Object.keys(t)){const a={path:[...e.path,r]},c=t[r];r==="__proto__"&&fail(
a,"the key '__proto__' cannot be used"),s(r)||fail(a,`its name must be ${o}`),isRecord(c)||fail(a,"it must be an object");
for(const l of["aliases","description","heading","deprecated"])checkField(a,COMMAND_FIELDS,l,c[l]);for(const l of[r,...c.
aliases??[]]){const u=i.get(l);u&&fail(a,`${quote(l)} is already a name of the command ${quote(u)}`),i.set(l,r)}}i.size>
0&&(e.commandKeys=i),n!==void 0&&!Object.hasOwn(t,n)&&failUndeclared(e,"defaultCommand",n,i.values())}function inheritOptions(e,t){
for(const{option:n,long:o,name:s,role:i}of t.spellings.all)(n.global||e.enteredByDefault&&!isBuiltIn(n))&&addSpelling(e,
replacementOf(e,n),o,s,i)}
function addOwnKey(e,t,n){const o=findNamed(e,t);o&&fail(placeOf(
e,o),`the key '${t}' is reserved, because the result already uses it; ${otherKeyAdvice(o)}`),e.emptyResult[t]=n}var roots;
function childOf(e,t){
const n=e.children??=new Map;return n.has(t)||n.set(t,compileChild(e,t,!1)),n.get(t)}function defaultChildOf(e){return e.
defaultChild??=compileChild(e,e.defaultCommand,!0)}
function lastDefaultOf(e){const{defaultCommand:t}=e;return t===void 0?e:lastDefaultOf(childOf(e,t))}
function commandAt(e,t=""){let n=compile(e);for(const o of t.split(" ").filter(Boolean)){const s=n.commandKeys?.get(o);if(s===
void 0)throw new RangeError(`'command': there is no command ${quote(t)}`);n=childOf(n,s)}return n}function allCommandsOf(e){
const t=Object.keys(e.spec.commands??{});return[e,...t.flatMap(n=>allCommandsOf(childOf(e,n)))]}function endsOf(e){return allCommandsOf(
e).filter(t=>t.defaultCommand===void 0&&!requiresCommand(t))}function compileChild(e,t,n){const o=e.spec.commands[t];return compileCommand(
o,e,[...e.path,t],n)}
function namesShownCommand({commandKeys:e,spec:t,builtInHelp:n},o){
const s=e?.get(o);return s!==void 0?!t.commands[s].hidden:!!e&&n&&o==="help"}function shownCommandNames(e){const t=[...e.
commandKeys?.keys()??[]].filter(n=>namesShownCommand(e,n));return t.length>0&&e.builtInHelp?[...t,"help"]:t}function isUnnamed({
enteredByDefault:e,spec:t}){return e&&!!t.hidden}var UNSPACED="[\\u2e80-\\u312f\\u3190-\\u9fff\\uf900-\\ufaff\\uff01-\\uff9f\\u{2\
0000}-\\u{3fffd}]",patterns;function breakPatterns(){const e=`(?=${UNSPACED})[\\p{Pe}\\p{Po}\\p{Lm}\\p{Mn}]`,t=`(?=${UNSPACED}\
)\\p{Ps}`;return patterns??={breaks:new RegExp(`(?<=${UNSPACED})(?<!${t})(?=${UNSPACED})(?!${e})`,"u"),joins:new RegExp(
`${UNSPACED}\\n${UNSPACED}|${t}\\n|\\n${e}`,"u")}}function splitUnspaced(e){return e.split(breakPatterns().breaks)}function jointBetween(e,t){
const n=`${e.slice(-2)}
${t.slice(0,2)}`;return/[^\n -~]/.test(n)&&breakPatterns().joins.test(n)?"":" "}
var ANSI_CODE="\\x1b\\\
[[0-?]*[ -/]*[@-~]|\\x1b\\][^\\x07\\x1b]*(?:\\x07|\\x1b\\\\)";
var cached;function patterns2(){return cached??={cluster:new RegExp(`${ANSI_CODE}|\\p{RI}\
{2}|[^](?:[\\p{Mn}\\p{Me}\\p{EMod}\\u1160-\\u11ff]|\\u200d\\p{ExtPict}?)*`,"gu"),empty:new RegExp("^[\\p{Cc}\\p{Cf}\\p{Mn}\\\
p{Me}]","u"),wide:new RegExp("^(?:\\p{EPres}|\\p{Emoji}[\\ufe0f\\p{EMod}]|[\\u1100-\\u115f\\u2329\\u232a\\u2e80-\\u303e\\u3041-\\ua4\
cf\\ua960-\\ua97f\\uac00-\\ud7a3\\uf900-\\ufaff\\ufe10-\\ufe19\\ufe30-\\ufe6f\\uff01-\\uff60\\uffe0-\\uffe6\\u{16fe0}-\\u{1b2ff}\\u{1f200\
}-\\u{1f265}\\u{20000}-\\u{3fffd}])","u")}}function clusters(e){return e.match(patterns2().cluster)??[]}
var ANSI_STYLES={heading:"1;4",literal:"1;36",placeholder:"\
36",error:"1;31",tip:"32"};
function tokensOf(e){return e.split(/(<[^\s<>-][^<>]*>|\[[A-Z_\u00c0-\uffff][^\s[\]]*\]|(?:--?\[no-\])?(?!\/ )[^\s<>[\]|,=.][^\s<>[\]|,=]*)/)}
function partOf(e){return"<[".includes(e[0])?"placeholder":"literal"}
var NO_BREAK_SPACE="\xA0";function linesOf(e){const t=e.split(/\r\n?|\n/).
map(o=>o.trimEnd());if(t[0]!=="")return t;const n=t.reduce((o,s)=>s?Math.min(o,s.search(/\S/)):o,1/0);return t.map(o=>o.
slice(n))}function literalLinesOf(e){return linesOf(e).join(`
`).replace(/^\n+/,"").trimEnd().split(`
`)}function hasCells(e){return/^\|.*\|$|[\u2502\u2500\t]|[^\s.!?] {2}|^[-=+:| ]{3,}$/.test(e.trim())}function areTableRows(e,t=""){
if(hasCells(e))return hasCells(t)||t.includes("|");const n=e.indexOf(" | ");return hasCells(t)?e.includes("|"):n>=0&&n===
t.indexOf(" | ")}

var SPLITS=[[e=>e.split(" ")," "],[splitUnspaced,""],[e=>e.includes("://")?[e]:e.split(/(?<=\|)/),""],[e=>e.split(NO_BREAK_SPACE),
NO_BREAK_SPACE],[e=>e.includes("://")?[e]:clusters(e),""]],SPLIT_COUNTS={"at spaces":1,"between words":2,anywhere:5};

var host=globalThis,DESCRIPTORS={stdout:1,stderr:2};function hasScript(e){return e.versions?.electron&&!e.env?.ELECTRON_RUN_AS_NODE?
!!e.defaultApp:e._eval===void 0?!0:e.argv?.[1]==="-"&&!e.execArgv?.some(t=>/^-(?:-eval|-print|e|p)/.test(t))}
var COMPILED_FOLDER=/\/deno-compile-([^/]+)\//;function isCompiledByDeno(){const e=host.Deno;return e?.
build.standalone??COMPILED_FOLDER.test(e?.mainModule??"")}function denoProgramPath(e){const t=isCompiledByDeno();if(t&&isAtLeast(
e.version.deno,2,4))return e.execPath();const n=decodeURIComponent(new URL(e.mainModule).pathname);return t?COMPILED_FOLDER.
exec(n)?.[1]??n:n}function programPath(){if(host.Deno)return denoProgramPath(host.Deno);const e=host.process;if(!e)return"";
const t=hasScript(e)&&e.argv?.[1];return t&&!/^(?:-$|\/\$bunfs|B:.~BUN)/.test(t)?t:e.execPath??""}function programName(){
let e="";try{e=programPath()}catch{}const t=e.split(/[\\/]/).map(r=>r.replace(/(?<=.)@.*/,"")),n=t.pop(),o=n.replace(/(?<=.)\.(?:[cm]?[jt]sx?|exe)$/i,
"");return(/\.[cm]?[jt]sx?$/.test(n)||e.includes("@"))&&/^(?:main|mod|index|cli)$/.test(o)&&t.reverse().find(r=>!/^(?:src|dist|lib|bin|build|out|esm?|[cm]js|\w:|v?\d+\.\d+\.\d+.*|)$/.
test(r))||o||"program"}
function allowsEnvPatterns(){return!host.Deno||isAtLeast(host.Deno.version.deno,2,1)}var NOT_UTF8=Symbol();
function isAtLeast(e,t,n){const[o=0,s=0]=e.split(".").map(Number);return o>
t||o===t&&s>=n}function askBun(e){const t=host.process;if(!(!t?.versions?.bun||t.platform==="win32"))try{return e(t.binding(
"tty_wrap"))}catch{return}}
function terminalWidth(e){
try{if(host.Deno)return host.Deno.consoleSize().columns||void 0;const t=[0,0];return askBun(({TTY:n})=>new n(DESCRIPTORS[e]).
getWindowSize(t)),t[0]||host.process[e]?.columns||void 0}catch{return}}


function stopQueuing(){const e=host.Deno?void 0:host.process;e?.versions?.bun||(e?.stdout?._handle?.setBlocking?.(!0),e?.
stderr?._handle?.setBlocking?.(!0))}function isFlushSlow(){return!host.Deno&&!!host.process?.versions?.bun}
async function drain(e,t){for(let o=e.writableCorked??
0;o>0;o--)e.uncork();const n=t&&!e._final;if((e.writableLength||n)&&!e.destroyed){const o=await new Promise(s=>e.write("",
s));if(o)return o}return n?await flushOldBun(e):t&&await new Promise(o=>e._final(o))}async function flushOldBun(e){const t=Object.
getOwnPropertySymbols(e).find(({description:n})=>n==="kWriteStreamFastPath");try{t&&await e[t]?.flush?.();return}catch(n){
return n}}
function titleOf(e){return callOf(e,()=>[]).join(" ")}
function optionNameOf(e,t){return spell(mainSpellingOf(e,t))}function labelOf(e,t){const{role:n,
variables:o,long:s,key:i}=t;return allowsCli(t)?n==="option"?optionNameOf(e,t):`<${valueNameOf(e,t)}>`:o?.[0]??(s||i)}
function memberSyntax(e,t){if(t.role==="group")return groupSyntax(e,t);if(t.role==="positional")return valueNameOf(e,
t);const n=mainSpellingOf(e,t);return spell(n)+valueSyntax(e,n)}function groupSyntax(e,t){const n=t.members.filter(isShown).
map(o=>memberSyntax(e,o));return n.length===1&&n[0][0]==="-"?n[0]:t.together?`<${n.join(" ")}>`:`<${n.join("|")}>${t.multiple?
"...":""}`}function isInUsage(e){return e.required&&isShown(e)&&argumentsOf(e).every(allowsCli)}
function helpCommandOf(e){const t=e.spellings.all.find(({option:o})=>o.kind===
"help"&&!o.hidden);return t?[...callOf(e,({positionals:o})=>o.filter(({required:s})=>s).map(s=>positionalSyntax(e,s))),optionNameOf(
e,t.option)].join(" "):void 0}
function arityOf({minValues:e,maxValues:t}){return{min:e,max:t===MAX_WORDS?1/0:
t}}
function showAssignment(e,t,n){const o=labelOf(e,t);
if(t.kind==="boolean"?n&&allowsCli(t):hasOptionalValue(t)&&isEqual(n,t.implicit))return[o];if(n===!1)return[`${o}=false`];
const i=showItems(t,n);if(!i)return;const r=t.terminator?[showText(t.terminator)]:[];if(t.arity)return[[o,...i,...r].join(
" ")];if(i.length===0)return[`${o}=${t.map?"{}":"[]"}`];const a=t.role==="option"&&allowsCli(t)&&mainSpellingOf(e,t).role===
"number";return i.map(c=>a?`-${c}`:`${o}=${c}`)}function impliedTexts(e,{target:t,value:n,off:o}){const s=o&&negationOf(
ownerOf(e,t).spellings,t);return s?[s]:showAssignment(e,t,n)??[labelOf(e,t)]}
function labelOfAny(e,t){
return argumentsOf(t).map(n=>labelOf(e,n)).join("|")}
function conditionTexts(e,t,n){if(t.role==="group"){const s=t.members.find(({key:i})=>i===
n);return s&&argumentsOf(s).every(isInHelp)?[labelOfAny(e,s)]:void 0}return isInHelp(t)&&!t.secret&&n!==void 0&&n!==null?
showAssignment(e,t,n):void 0}
function sentenceOf(e,t,n,o){
const s=messagesOf(e),i=t.members.filter(a=>argumentsOf(a).every(c=>n.has(c))),r=i.map(a=>labelOfAny(e,a));if(!(t.lastWins||
r.length===0)){if(t.required&&!isWaived(e,t))return o.includes(t)?void 0:t.together?s.allOfRule({members:r}):i.length<t.
members.length?void 0:(t.multiple?s.atLeastOneRule:s.exactlyOneRule)({members:r});if(r.length!==1)return t.together?s.allOrNoneRule(
{members:r}):t.multiple?void 0:s.atMostOneRule({members:r})}}

function commandRow(e,t){const n=messagesOf(e),{description:o,aliases:s=[],deprecated:i}=e.spec.commands[t]??{};return{term:t,
description:descriptionBlocks(o,!0),notes:bracketNotes([t===e.defaultCommand&&n.defaultCommandNote,s.length>0&&n.aliasesNote(
{aliases:[...s]}),deprecationNote(e,i)]),choices:[]}}function hasHelpCommand(e){return e.builtInHelp&&e.commandKeys?.has(
"help")===!1}
function defaultRowsOf(e,t){const{commandKeys:n,spellings:o,numberSpelling:s}=e.parent,i=e.ownArguments.
filter(isShown);return[...shownCommands(e).filter(r=>!n.has(r)).map(r=>commandRow(e,r)),...i.filter(({role:r})=>r==="pos\
itional").map(r=>argumentRow(e,r,t)),...i.flatMap(r=>{const a=spellingsOf(e.spellings,r).filter(({long:c,name:l,role:u})=>{
const f=u==="number"?s:findSpelling(o,c,l);return!f||f.option.id===r.id});return a.length?[argumentRow(e,r,t,a)]:[]}),...variableRows(
e,i,t)]}function defaultSectionOf(e,t){const n=ancestorsOf(e).slice(1).filter(o=>!isUnnamed(o)).map(o=>o.path.at(-1));return{
heading:messagesOf(e).defaultCommandHeading({command:n.join(" ")}),rows:defaultRowsOf(e,t)}}
var GAP="  ",NARROWEST_DESCRIPTION=24;
function layOutRule(e,{
width:t}){const n=fillLines(wordsOf(e),t-2*GAP.length);return hangingIndent(GAP,n,2*GAP.length)}
function layOutExamples(e,{width:t,paint:n}){return e.flatMap(({command:o,description:s},i)=>{const r=wrap(blocksOf(
s??""),t-GAP.length),a=literalLinesOf(o).map(c=>c&&n("literal",c));return[...i>0&&(s||e[i-1].description)?[""]:[],...indent(
GAP.length,r),...indent(s?2*GAP.length:GAP.length,a)]})}
function leadingShorts(e,t){
const n=[];for(let o=1;o<t.length&&!hasEquals(t,o);){const s=findShortAt(e.spellings,t,o);if(s){if(n.push(s),s.takesRest)
break;o+=s.name.length}else{if(e.defaultCommand===void 0)break;e=defaultChildOf(e)}}return n}function lengthOf(e){return e.
reduce((t,{name:n})=>t+n.length,1)}function splitsName(e,t){return!!e.at(-1)?.takesRest&&lengthOf(e)<t.length}function findShorts(e,t){
const n=leadingShorts(e,t),o=n.at(-1),s=lengthOf(n);return o?.takesRest||s===t.length||o?.dropsEquals&&hasEquals(t,s)?n:
void 0}
function asksForHelp(e,t){if(!isDashed(t))return!1;
const{spellings:n,singleDash:o}=e,i=(isLong(t)?findSpelling(n,!0,t.slice(2)):findSpelling(n,!1,t.slice(1))??(o?findSpelling(
n,!0,t.slice(1)):void 0))?.option.kind;return i==="help"||i==="version"}function startsWithOption(e,t){return isLong(t)?
!!findForm(e,t,2):findShortAt(e.spellings,t,1)?!0:e.singleDash&&!!findForm(e,t,1)}
function cancelsHelp(e,t){return!e.gnu&&!findShorts(e,t)&&
!findAnyForm(e,t,1)&&!defaultChainOf(e).some(n=>n.collectsUnknown)}var NO_WORD=1073741823;
var MAX_LISTED=12,SAMPLE_SIZE=5;function shortenList(e,t=()=>0){return e.length<=
MAX_LISTED?[[...e],0]:[e.map(o=>({item:o,distance:t(o)})).sort((o,s)=>o.distance-s.distance).slice(0,SAMPLE_SIZE).map(({
item:o})=>o),e.length-SAMPLE_SIZE]}function nameUse(e,t){const n=messagesOf(e),{argument:o,source:s,spelling:i,sourceName:r,
negated:a,impliedBy:c}=t,l=labelOf(e,o);if(c){const f=nameUse(e,c);return o.hidden?f:n.namedImplied({name:l,argument:f})}
if(r!==void 0){if(s==="env")return n.namedVariable({variable:r});const f=n.namedConfigKey({path:echo(r)});return t.layer===
void 0?f:n.namedInLayer({argument:f,layer:echo(t.layer,1/0)})}const u=i?spell(i,a):l;return u===l||i?.long||a?n.namedArgument(
{name:u}):n.namedShortOption({short:u,long:l})}function nameArgument(e,t){const n=messagesOf(e),o=labelOf(e,t);return allowsCli(
t)?n.namedArgument({name:o}):t.variables?n.namedVariable({variable:o}):n.namedConfigKey({path:o})}function nameMissing(e,t){
const{variables:n}=t;if(!n||!allowsCli(t))return nameArgument(e,t);const[o,s]=shortenList(n),i=labelOf(e,t);return messagesOf(
e).namedWithVariables({name:i,variables:o,more:s})}function withLayer(e,t,n){return t===void 0?n:messagesOf(e).sentenceInLayer(
{layer:echo(t,1/0),text:n})}function*misreadAt(e,t){const{args:n,entries:o,uses:s,endOfOptionsAt:i}=e,r=t.path.length,a=o[r-
1]?.index??0,c=o.slice(r).find(u=>!u.command.enteredByDefault);if(c?.command.parent===t)return;const l=c?.index??(i<0?n.
length:i);for(const u of s)if(!(u.argument.secret||u.index<a))for(const[f,d]of textsOf(u).entries()){const p=u.textIndex+
f;p>=l||d!==n[p]||namesShownCommand(t,d)&&(yield{level:t,use:u,index:p})}}function createDoubtTest({args:e,command:t,uses:n,
endOfOptionsAt:o}){const s=new Map;for(const{argument:i,index:r}of n){const a=i.role==="positional"&&ownerOf(t,i);a&&!s.
has(a)&&s.set(a,r)}return({level:i,use:r,index:a})=>{const{argument:c,textIndex:l}=r;if(c.role==="option"){const d=l+textsOf(
r).length,p=c.terminator?d<e.length:c.maxValues>1&&d===o;return a-l>=c.minValues&&!p}const u=ownerOf(t,c),f=u===i&&c.required&&
!c.variables;return a===s.get(u)&&!f}}function wordMisreadCommand({args:e,command:t},{level:n,use:o,index:s}){const i=messagesOf(
t),r=o.spelling?.option??o.argument,a={command:echo(e[s]),argument:nameUse(t,o)},c=r.depth<=n.path.length;if(r.role==="p\
ositional")return c?i.commandAsPositionalTip(a):i.commandInDefaultTip(a);const{minValues:l,terminator:u,global:f}=r,d=mainSpellingOf(
t,r),p=!c||f?spell(d):void 0,h=s-o.textIndex;return h>1&&h>=l&&!u?i.commandInListTip({...a,option:p}):i.commandAsValueTip(
{...a,option:p,prefix:l>1||u?void 0:valuePrefixOf(d),terminator:u&&echo(u)})}function wordFirst(e,t){for(const n of ancestorsOf(
e.command))for(const o of n.commandKeys?misreadAt(e,n):[])if(t(o))return wordMisreadCommand(e,o)}function misreadCommandTip(e,t){
return wordFirst(e,({index:n})=>n<t)}function misreadCommandWarning(e){return wordFirst(e,createDoubtTest(e))}function mistypedCommandTip({
command:e,entries:t,uses:n,endOfOptionsAt:o},s){for(const{command:{parent:i,enteredByDefault:r},usesBefore:a}of t){const c=n.
slice(a).find(u=>u.argument.role==="positional");if(!r||!c||c.argument.secret||c.index>s||o>=0&&o<c.index)continue;const l=suggest(
c.text,shownCommandNames(i));if(!(l===void 0||l===c.text))return messagesOf(e).mistypedCommandTip({argument:nameUse(e,c),
command:echo(l)})}}var MAX_FAULTS=20;

function enter(e,t,n){assignPending(e),e.command=t;for(const o of t.hasReplacements?e.uses:[])o.
argument=replacementOf(t,o.argument);e.entries.push({command:t,index:n,usesBefore:e.uses.length}),e.ranges=[],e.positionalWords=
0}
function findNonCliOption(e,t){const n=defaultChainOf(
e),{nonCliOptions:o}=n.at(-1);if(!o)return;const s=namePartOf(t),i=s.replace(/^--?/,""),r=o.get(i.replace(/^no-/,"")),a=o.
get(i)??(r?.canBeNegated?r:void 0);if(!a||i===s||findAnyForm(e,i,0))return;const c=!isLong(t)&&findShorts(e,t);return c&&
(isOneCharacter(i)||!n.some(u=>u.singleDash)&&(e.gnu||!splitsName(c,s)))?void 0:a}function refuseNonCliOption(e,t,n){const{
command:o,faults:s}=e,i=findNonCliOption(o,n);if(!i)return!1;const r=namePartOf(e.args[t]);return report(s,{code:"unknow\
n-option",index:t,command:o,typed:r,nonCliOption:i}),!0}
function acceptsCommand(e,t){
const{command:n,positionalWords:o}=e;if(n.commandKeys===void 0)return!1;if(e.helpCommand)return!0;if(e.mode!=="options"||
o>=n.unlimitedFrom)return!1;if(o>=n.minPositionalWords)return!0;const s=standaloneKeysOf(n);return t==="help"?s.size>0:s.
has(t)}
function takeCommand(e,t,n){const{
command:o}=e,s=o.commandKeys.get(n);if(!(s!==void 0||n==="help"&&o.builtInHelp)||!acceptsCommand(e,s??n))return!1;if(s!==
void 0)enter(e,childOf(o,s),t);else{const r=builtIn("help");e.helpCommand??=createUse(r,"cli",[],!1,t)}return!0}
function refuseSurplus(e,t){const{command:n,entries:o}=e,s=n.enteredByDefault&&!n.collectsUnknown&&o.
find(i=>i.index===t);if(s)return refuseCommand(e,s.command.parent,t);if(n.collectsUnknown?requiresCommand(n):n.commandKeys)
return refuseCommand(e,n,t);if(n.collectsUnknown){const i=e.args[t];e.unknown.push({kind:"positional",index:t,text:i})}else
report(e.faults,{code:"unexpected-argument",index:t});return t+1}function refuseCommand(e,t,n){const o=e.mode!=="options"&&
!e.helpCommand;return report(e.faults,{code:"unknown-command",index:n,command:t,isTooLate:o}),e.helpCommand=void 0,n+1}
function takesDashed(e,{option:t,takesAnyWord:n},o,s){const i=s<t.minValues;return n?i||o!==END_OF_OPTIONS:
isValueLike(e,o)&&(i||!findNonCliOption(e,o))}function reportTooFew({faults:e},t,n,o,s){report(e,{code:"missing-value",index:t.
index,use:t,got:n,refusedAt:o,refusedText:s})}function refuseValue(e,t,n,o,s){const{args:i,command:r}=e;return reportTooFew(
e,t,n,s?o:void 0),!s||i[o]===END_OF_OPTIONS||asksForHelp(r,i[o])?o:o+1}function takeUntilTerminator(e,t){const{args:n,faults:o}=e,
{terminator:s,minValues:i,maxValues:r}=t.argument,a=t.index+1,c=n.indexOf(s,a),l=c<0?n.length:c,u=textsOf(t).concat(n.slice(
a,l));return t.texts=u.slice(0,r),t.text=u[0],c<0&&(e.unfinishedOption=t),u.length<i?reportTooFew(e,t,u.length):u.length>
r&&report(o,{code:"unexpected-argument",index:t.textIndex+r,unended:t}),l+1}function refuseWithoutEquals(e,t){const{index:n,
text:o}=t;return t.text=void 0,reportTooFew(e,t,0,n,o),n+1}
function endOptions(e,t){
if(e.mode="options-ended",e.endOfOptionsAt=t,e.helpCommand)return t+1;const n=defaultChainOf(e.command).at(-1);if(!n.passthrough)
return t+1;enterAllDefaults(e,t);const{args:o,uses:s}=e;return t+1<o.length&&s.push(positionalUse(n.passthrough,o,t+1,o.
length)),o.length}function isLongName(e,t,n){return!!findForm(e,t,n)||findByPrefix(e,t.slice(0,nameEnd(t))).length>0}function isSurelyShort(e,t){
const n=t.slice(1,nameEnd(t));if(!isOneCharacter(n))return!1;const o=findShorts(e,`-${n}`)?.[0];return!!o&&(o.dropsEquals||
t===`-${n}`)}function isMisreadName(e,t,n){const o=namePartOf(n);return!splitsName(t,o)||!t.at(-1).dropsEquals||!e.some(
s=>s.singleDash&&!s.gnu)?!1:[o.slice(1),o.replace(/^-(?:no-)?/,"")].some(s=>s.length>=3&&ancestorsOf(e.at(-1)).some(i=>findSpelling(
i.spellings,!0,s)))}
function matchWithExtraChecks(e,t,n){
if(refuseNonCliOption(e,t,plainFormOf(n)))return t+1;const{command:o}=e,s=defaultChainOf(o),i=()=>enterDefault(e,t)?t:void 0;
if(isLong(n)){if(n===END_OF_OPTIONS||s.some(c=>isLongName(c,n,2)))return}else{const c=!isSurelyShort(o,n)&&s.find(u=>isLongName(
u,n,1));if(c&&c.singleDash)return c===o?matchLong(e,t,n,1):i();const l=findShorts(o,n);if(l)return isMisreadName(s,l,n)?
(enterAllDefaults(e,t),refuseOption(e,t,n,void 0,namePartOf(n))):void 0;if(firstDigit(n)===1&&s.some(u=>u.numberSpelling))
return o.numberSpelling?takeOption(e,o.numberSpelling,!1,t,1):i();if(!o.gnu&&isNumber(o,n))return}const r=findPasted(o,n);
if(!r&&nextTakesDashes(e))return matchPlain(e,t,n);if(!s.some(c=>c.singleDash)||isDashedText(o,n))return;const a=n.slice(
0,nameEnd(n));return i()??refuseOption(e,t,n,r,findShorts(o,a)?n:a)}
function rootSectionOf(e){
return{spec:e,parent:void 0,path:[],children:new Map}}function sectionBelow(e,t){const n=e.spec.commands[t];if(n&&!e.children.
has(t)){const o=[...e.path,t];e.children.set(t,{spec:n,parent:e,path:o,children:new Map})}return e.children.get(t)}function findCommandKey(e,t){
if(!e.commandKeys){const n=Object.keys(e.spec.commands??{});e.commandKeys=new Map(n.map(o=>[snakeCase(o),o]));for(const o of n)
e.commandKeys.set(o,o)}return e.commandKeys.get(t)}function exactNamesOf(e){return[e.key,...longNamesOf(e)]}function restyledNamesOf(e){
if(e.role==="option")return longNamesOf(e).map(snakeCase);const t=kebabCase(e.key);return[t,snakeCase(t)]}function allNamesOf(e){
return[...exactNamesOf(e),...restyledNamesOf(e)]}function prefixesOf(e){return Array.from(e.matchAll(/\./g),({index:t})=>e.
slice(0,t))}function indexNames(e){const t={exact:new Map,restyled:new Map,prefixes:new Set};for(const n of e){const o=exactNamesOf(
n);for(const s of new Set(allNamesOf(n))){addTo(o.includes(s)?t.exact:t.restyled,s,n);for(const i of prefixesOf(s))t.prefixes.
add(i)}}return t}function ownNamesOf(e){return e.ownNames??=indexNames(ownArgumentsOf(e.spec))}function declaredNamesOf(e){
e.names??=indexNames(declaredArgumentsOf(e.spec));const t=[e.names];for(let n=e.parent;n;n=n.parent)t.unshift(ownNamesOf(
n));return t}function hasPrefix(e,t){return declaredNamesOf(e).some(({prefixes:n})=>n.has(t))}function declaredAs(e,t){return declaredNamesOf(
e).flatMap(({exact:n,restyled:o},s)=>(n.get(t)??o.get(t)??[]).map(i=>replacementIn(e,i,s)))}function replacementIn(e,t,n){
if(e.path.length<=n)return t;const{key:o}=t;return ownNamesOf(e).exact.get(o)?.find(s=>s.key===o)??replacementIn(e.parent,
t,n)}var SHARED_LETTERS=4,MAX_COMPARISONS=1e5;function foldName(e){return e.toLowerCase().replace(/[-_]/g,"")}function createNameSearch(e){
const t=new Set(e),n=[...new Set(e.map(o=>o.length))];return o=>n.some(s=>{for(let i=0;i+s<=o.length;i++)if(t.has(o.slice(
i,i+s)))return!0;return!1})}function isSpelledExactly({spelling:e,negated:t},n){if(!e)return!1;const o=n.slice(0,nameEnd(
n)),s=spell(e,t);return o===s||o===`-${s}`}function startsNear(e,t){return t.length>SHARED_LETTERS&&[-1,0,1].some(n=>editDistance(
e.slice(0,t.length+n),t,1)<=1)}function createOptionTest({args:e,uses:t},n){const o=n.filter(({role:h})=>h==="option"),s=o.
some(({dashNumber:h})=>h),i=o.flatMap(longNamesOf),r=[...i,...o.map(({key:h})=>h)].map(foldName).filter(h=>h.length>1),a=createNameSearch(
r),c=createNameSearch(o.flatMap(({spellings:h})=>h).filter(h=>!isLong(h)).map(h=>h.slice(1))),l=new Set(i.flatMap(h=>h.split(
"").map((m,g)=>h.slice(0,g+1)))),u=new Set(r.map(h=>h.slice(0,SHARED_LETTERS))),f=new Set(t.filter(h=>isSpelledExactly(h,
e[h.index])).map(h=>h.index));let d=0;const p=h=>(d+=r.length,d>MAX_COMPARISONS||isNearAny(foldName(h),r));return(h,m)=>{
const g=plainFormOf(h);if(a(foldName(g)))return"here";for(const $ of g.split(/\s/)){const y=/^-*/.exec($)[0].length,v=$.
slice(y,nameEnd($));if(y===0||!v)continue;if(s&&/^\d/.test(v)||c(y===1?$:isOneCharacter(v)?v:""))return"here";const b=namePartOf(
v).length===g.length-y;if(l.has(v))return b?"next":"here";if(f.has(m))continue;const O=foldName(v);if(u.has(O.slice(0,SHARED_LETTERS)))
return"here";if(v.length>2&&p(namePartOf(v)))return b||y>1&&$===g?"next":"here";if(r.some(w=>startsNear(O,w)))return"her\
e"}}}function takesSecretWord(e){return defaultSpecsOf(e).some(t=>hasPositional(t,"secret"))}function createCommandTest({
command:e,entries:t}){const n=declaredCommandsOf(ancestorsOf(e)[0].spec).flatMap(childSpecsOf),o=([a,{aliases:c}])=>[a,c??
[]].flat().map(String),s=new Set(n.flatMap(o)),i=new Set(n.filter(([,a])=>takesSecretWord(a)).flatMap(o)),r=new Set(t.filter(
a=>!a.command.enteredByDefault).map(a=>a.index));return(a,c)=>{if(i.size===0||r.has(c))return;if(c*i.size>MAX_COMPARISONS)
return"next";const l=namePartOf(a),u=f=>s.has(f)?i.has(f):isNearAny(f,i);return l!==a&&!s.has(a)&&u(l)?"here":u(a)?"next":
void 0}}function findSecretStart(e,t){const{args:n,command:o,faults:s}=e;if(o.arguments.some(a=>a.secret&&a.role==="posi\
tional"))return 0;if(s[0]?.code==="too-long")return 1/0;const i=createOptionTest(e,t),r=createCommandTest(e);for(const[a,
c]of n.entries()){const l=i(c,a)??r(c,a);if(l)return l==="here"?a:a+1}return 1/0}function secretsOf(e){return declaredArgumentsOf(
ancestorsOf(e)[0].spec).filter(({secret:t})=>t)}function cutAfter(e,t){return t<e.length?`${e.slice(0,t+1)}\u2026`:e}function cutAtValue(e){
return cutAfter(e,namePartOf(e).length)}function createFailedLine(e,t,n){const o=secretsOf(n),s=o.length>0?findSecretStart(
e,o):1/0;return{matches:e,notices:t,command:n,secrets:o,secretStart:s}}function mayBeSecret(e,t){return t!==NO_WORD&&t>=
e.secretStart}function publicPartOf({secrets:e},t){return e.length===0?t:isDashed(t)||startsPasted(t)?namePartOf(t):t.slice(
0,nameEnd(t))}function mayDefineSecret(e,t){return publicPartOf(e,t)!==t}function echoWord(e,t){if(mayBeSecret(e,t))return;
const n=e.matches.args[t];return echo(cutAfter(n,publicPartOf(e,n).length))}function isSecretVariable({command:e,secrets:t},n){
const o=new Set(declaredCommandsOf(ancestorsOf(e)[0].spec).map(s=>s.envPrefix));return t.some(({role:s,key:i,long:r,env:a,
envAliases:c})=>[...o].some(l=>variablesOf({role:s,key:i,long:r,env:a,envAliases:c},l)?.includes(n)))}function isSecretKey({
matches:{command:e}},t){const n=snakeCase(t);return ancestorsOf(e).some(o=>{const s=snakeCase(o.path.map(r=>`${r}.`).join(
"")),i=n.slice(s.length);return n.startsWith(s)&&[...declaredAlong(o),...declaredArgumentsOf(o.spec)].some(r=>r.secret&&
allNamesOf(r).map(snakeCase).includes(i))})}function isReadBySecret(e,{source:t,sourceName:n}){return e.secrets.length===
0||n===void 0?!1:t==="env"?isSecretVariable(e,n):isSecretKey(e,n)}function suggestionTip(e,t){return t===void 0?void 0:messagesOf(
e).suggestionTip({names:[echo(t)],more:0})}function withTwoDashes(e){return isDashNumber(e)?e:e.replace(/^-(?=[^-].)/u,"\
--")}function isDashNumber(e){return/^-\d{1,20}$/.test(e)}function shownForms({spellings:e},t){return e.all.filter(({option:n,
role:o})=>!n.hidden&&o!=="number").flatMap(n=>[spell(n),...t&&hasNegation(e,n)?[spell(n,!0)]:[]])}function findShownForm(e,t,n){
const o=e.numberSpelling;return o&&!o.option.hidden&&isDashNumber(t)?t:shownForms(e,n).find(s=>withTwoDashes(s)===withTwoDashes(
t))}function misplacedTip({command:e,matches:{entries:t}},n,o){if(findShownForm(e,o,!0))return;const s=messagesOf(e),i=ancestorsOf(
e).reverse();for(const{parent:p,path:h}of i){const m=p&&findShownForm(p,o,!0);if(m){const g=titleOf(p);return s.parentOptionTip(
{option:m,owner:g,command:h.at(-1)})}}const r=i.find(({enteredByDefault:p,path:h})=>!p||t[h.length-1].index<n),c=r.singleDash&&
declaredCommandsOf(r.spec).every(p=>p.singleDash!==!1)?o:withTwoDashes(o),l=p=>ownArgumentsOf(p).some(h=>h.shown&&declares(
h,withTwoDashes(o))),u=({spec:p})=>shortenList(shownPathsOf(p,l).map(h=>echo(h)));let[f,d]=u(r);return f.length>0?s.childOptionTip(
{option:c,commands:f,more:d}):([f,d]=u(i.at(-1)),f.length>0?s.otherOptionTip({option:c,commands:f,more:d}):void 0)}function declares(e,t){
const{spellings:n,cli:o,dashNumber:s}=e;return o===!1?!1:n.includes(t)||!!s&&isDashNumber(t)||canNegate(e)&&longNamesOf(
e).some(i=>takesNoPrefix(i)&&t===`--no-${i}`)}function nearOption(e,t,n){const o=n.slice(0,nameEnd(n)).replace(/^-+/,""),
s=shownForms(e,/^no/i.test(o)),i=(isLong(n)?`-${o}`:t).toLowerCase(),r=s.find(u=>u.toLowerCase()===i);if(o.length<2&&(r||
!isLong(n)))return r;const a=new Map(s.map(u=>[withTwoDashes(u),u]).filter(([u])=>isLong(u))),c=[...a.keys()].map(u=>u.slice(
2)),l=suggest(o,c)??(r?void 0:findByPart(o,c));return l===void 0?r:a.get(`--${l}`)}function meantTip(e,t,n){const{command:o,
matches:s}=e;if(n.some(({spelling:c})=>c.option.hidden)||(n.length>1||n[0].spelling.role==="number")&&mayBeSecret(e,t))return startsPasted(
s.args[t])?messagesOf(o).plainDashTip:void 0;if(n[0].spelling.role==="number")return suggestionTip(o,plainFormOf(s.args[t]).
replace("--","-"));const[r,...a]=n.map(c=>spell(c.spelling,c.negated));return suggestionTip(o,r+a.map(c=>c.slice(1)).join(
""))}function joinedValueTip(e,t){const{command:n,matches:{args:o}}=e,[,s="",i=""]=/^--?([^=:\s]+)[:\s]\s*(\S[^]*)/.exec(
o[t])??[],r=findSpelling(n.spellings,!0,s);if(!r||r.option.hidden)return;const{minValues:a,maxValues:c}=r.option;if(c===
0||a>1)return suggestionTip(n,spell(r));const l=valuePrefixOf(r);return mayBeSecret(e,t)||e.secrets.length>0&&/[=\s]/.test(
i)?messagesOf(n).attachedValueTip({prefix:l}):suggestionTip(n,l+i)}function unknownOptionTip(e,{command:t,typed:n,index:o,
meant:s,nonCliOption:i}){const r=messagesOf(t),a=e.matches.args[o];if(i)return i.hidden?void 0:r.untypedOptionTip({argument:nameArgument(
t,i)});if(s)return meantTip(e,o,s);const c=namePartOf(a),l=mayBeSecret(e,o),u=l||isDashNumber(a)?c:n,f=nearOption(t,u,c),
d=()=>worksAfterDashes(e,o)?r.dashedArgumentTip:void 0,h=(isPhrase(a)&&!takesValue(t,f)?d():void 0)??joinedValueTip(e,o);
if(h||l&&isDashNumber(c))return h;const m=u.replace(/^(--?)no-/,"$1");return positionalTip(t,c)??misplacedTip(e,o,u)??(m!==
u&&findShownForm(t,m,!1)?r.noNegationTip({option:m}):suggestionTip(t,f))??d()}function takesValue(e,t){return e.spellings.
all.some(n=>n.option.maxValues>0&&spell(n)===t)}function worksAfterDashes({command:e,matches:{args:t}},n){const o=[...t.
slice(0,n),END_OF_OPTIONS,t[n]],{uses:s}=match(o,ancestorsOf(e)[0]);return s.some(i=>i.argument.role==="positional"&&i.index+
textsOf(i).length===o.length)}function positionalTip(e,t){const n=kebabCase(t.replace(/^--?/,"")),s=[...e.enteredByDefault?
e.parent.positionals:[],...e.positionals].find(i=>!i.hidden&&kebabCase(i.key)===n);return s&&!findShownForm(e,t,!0)?messagesOf(
e).positionalTip({option:echo(t),argument:nameArgument(e,s)}):void 0}function runConverter(e,t,n){const{kind:o,type:s}=t,
i=kindOfConverter(s);if(i==="boolean"){const c=readSwitch(n);return c===void 0?{refusal:"expectedBoolean"}:{value:c}}const r=s;
if((i==="number"||i==="bigint")&&n.trim()===""||i==="number"&&Number.isNaN(r(n)))return{refusal:"expectedNumber"};try{if(o===
"converter")return{value:r(n)};const c=validate(s,n);if(c?.issues)return{refusal:{issues:c.issues}};if(c)return{value:c.
value}}catch(c){return{refusal:{thrown:c}}}const a=placeOf(ownerOf(e,t),t);fail(a,"its schema is asynchronous")}function validate(e,t){
const n=e["~standard"].validate(t);if(!("then"in n))return n;n.then(void 0,()=>{});try{e.safeParse?.(t)}catch(o){if(!/^(?:\w+ ){0,4}synchronous parse\b/i.
test(`${o?.message}`))throw o}}var MAX_BIGINT_LENGTH=1e5;function refuse(e,t,n,o,s){report(e.faults,{code:"invalid-value",
index:n,use:t,text:o,why:s})}
function mayTake(e,t){
const{kind:n,choiceList:o,delimiter:s,formWords:i}=e;return isConverted(e)||i?.includes(t.toLowerCase())?!0:n==="boolean"?
readSwitch(t)!==void 0:(s?t.split(s):[t]).every(r=>n==="string"?!o||findChoice(e,r)!==void 0:typeof readNumeric(e,r)!="s\
tring")}
function splitSign(e){const t=e.trim(),n=t.replace(/^[+-]/,""),o=/^0x/i.test(n)?/(?<=[\da-f])_(?=[\da-f])/gi:
/(?<=\d)_(?=\d)/g;return[t[0]==="-",n.replace(o,"")]}function isWhole(e){return/^(?:\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.
test(e)}function hasFraction(e){const[t,n=0]=e.split(/e/i),[o,s=""]=t.split("."),i=Math.max(o.length+Number(n),0);return/[1-9]/.
test((o+s).slice(i))}function readNumber(e,t){const[n,o]=splitSign(e),s=isWhole(o);if(!s&&!/^(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.
test(o))return t?"expectedInteger":"expectedNumber";const i=Number(o),r=s||t?Number.MAX_SAFE_INTEGER:Number.MAX_VALUE;return i>
r?"expectedSmallerNumber":t&&!s&&hasFraction(o)?"expectedInteger":n&&(i>0||!t)?-i:i}function readBigint(e){const[t,n]=splitSign(
e);return isWhole(n)?n.length>MAX_BIGINT_LENGTH?"expectedSmallerNumber":t?-BigInt(n):BigInt(n):"expectedInteger"}function attachTip(e,t){
const{command:n,matches:{args:o,uses:s}}=e,i=new Set([t]),r=new Map;for(const a of s)a.index>t||(a.argument.role==="posi\
tional"?i.add(a.index):r.set(a.index,a));for(const a of[...r.values()].reverse()){const{argument:c,text:l,negated:u,spelling:f}=a,
d=a.index+1;if(l!==void 0||u||!i.has(d))continue;const p=o[d],h=valuePrefixOf(f);if(!(c.maxValues>0?hasOptionalValue(c)&&
c.attached:h.endsWith("=")))continue;const g=echoWord(e,d);if(!((g!==void 0||c.maxValues===0)&&!mayTake(c,p)))return g===
void 0?messagesOf(n).attachedValueTip({prefix:h}):messagesOf(n).attachTip({usage:h+g})}}function optionsEndedTip({command:e,
matches:{args:t,endOfOptionsAt:n}},o){return n<0||e.passthrough?void 0:t.slice(n+1,o+1).some((i,r)=>!isValueLike(e,i)&&(n+
1+r===o||startsWithOption(e,i)))?messagesOf(e).optionsEndedTip:void 0}function defaultCommandTip({matches:{args:e,entries:t,
uses:n}},o){for(const{command:s,index:i,usesBefore:r}of t){const[a,...c]=n.slice(r),l=a?.index===i&&a.spelling;if(!s.enteredByDefault||
!l||i>=o)continue;const u=c.find(d=>d.argument.role==="positional"),f=e[Math.min(u?.index??o,o)];if(namesShownCommand(s.
parent,f)){const d=isUnnamed(s)?titleOf(s):s.path.join(" ");return messagesOf(s).defaultCommandTip({option:spell(l),owner:d})}}}
function strayWordTip(e,t){const n=e.matches.args[t],o=isDashNumber(n)&&!mayBeSecret(e,t);return optionsEndedTip(e,t)??defaultCommandTip(
e,t)??attachTip(e,t)??(o?misplacedTip(e,t,n):void 0)}function terminatorTip(e,t){const{maxValues:n,terminator:o}=t.argument;
return messagesOf(e).terminatorTip({argument:nameUse(e,t),max:n,terminator:echo(o)})}function commandsTip(e){const[t,n]=shortenList(
shownCommands(e));return t.length>0?messagesOf(e).commandsTip({commands:t.map(o=>echo(o)),more:n}):void 0}function unknownCommandTip(e,{
index:t,isTooLate:n}){const{command:o,matches:{args:s}}=e,i=s[t],r=shownCommandNames(o),a=strayWordTip(e,t);if(a)return a;
const c=messagesOf(o);if(r.includes(i))return c.commandAfterArgumentsTip;if(n)return commandsTip(o);const[l,u]=shortenList(
shownPathsOf(o.spec,({aliases:f},d)=>[d,f].flat().includes(i),f=>hasPositional(f,"required")));return l.length>0?c.suggestionTip(
{names:l.map(f=>echo(f)),more:u}):suggestionTip(o,suggest(i,r))??commandsTip(o)}function unusedSourceTip({command:e,notices:t},n){
const o=messagesOf(e),s=new Set(argumentsOf(n));for(const i of t){if(i.code==="empty-variable"&&s.has(i.argument))return o.
emptyVariableTip({variable:i.variable});if(i.code==="overridden"&&s.has(i.use.argument)){const r=nameUse(e,i.use);return o.
overriddenTip({argument:r,by:nameUse(e,i.by)})}}}function turnedOffTip(e,t){const{command:n}=e,o=messagesOf(n),{spelling:s,
text:i,negated:r,impliedBy:a,index:c}=t,l=s&&i&&!r&&!mayBeSecret(e,c)?o.namedArgument({name:valuePrefixOf(s)+echo(i)}):nameUse(
n,a??t);return o.turnedOffTip({argument:l})}function takenWordTip({command:e,matches:t},n){const o=argumentsOf(n).some(({
role:s})=>s==="positional")&&t.uses.find(({argument:s,text:i,index:r,textIndex:a})=>s.kind==="boolean"&&!s.secret&&i&&a>
r);if(o)return messagesOf(e).takenWordTip({argument:nameUse(e,o),word:o.text})}var SHORTEST_NAME=4,MAX_SEARCHES=1e3;function hasAttachedValue({
spelling:e,text:t,index:n,textIndex:o}){return e?.long===!1&&e.role==="name"&&t!==void 0&&o===n}function findNearName(e,t){
if(!hasAttachedValue(t)||t.argument.secret)return;const{args:n,command:o,entries:s}=e,i=s.filter(({index:l})=>l<=t.index).
length,r=n[t.index],a=r.slice(1,nameEnd(r)),c=defaultChainOf(ancestorsOf(o)[i]).flatMap(l=>l.singleDash?l.spellings.all:
[]).find(({name:l,long:u,option:f})=>u&&!f.hidden&&l.length>=SHORTEST_NAME&&l[0]===a[0]&&!a.startsWith(l)&&l!==t.text&&editDistance(
a,l,1)===1);return c&&spell(c)}function nearNameWarnings(e){const{command:t,uses:n,faults:o}=e;return n.filter(hasAttachedValue).
slice(0,MAX_SEARCHES).flatMap(s=>{const r=!o.some(c=>"use"in c&&c.use===s)&&findNearName(e,s);if(!r)return[];const a=nameUse(
t,s);return messagesOf(t).nearLongName({argument:a,option:r})})}var WITHOUT_TEXT=["shape","inexactNumber","unexpectedDat\
e","unexpectedFalse","expectedUtf8"];function wordMissingValue(e,{use:t,got:n,refusedAt:o,refusedText:s}){const{command:i,
matches:{args:r}}=e,a=messagesOf(i),{argument:c,spelling:l}=t,u=a.missingValue({argument:nameUse(i,t),...arityOf(c),count:n});
if(!l)return[u,takenWordTip(e,c)];const f=valuePrefixOf(l.long?l:mainSpellingOf(i,l.option)),d=c.attached&&a.attachedValueTip(
{prefix:f});if(o===void 0){const g=n>0&&t.index<r.length-1&&t.textIndex===t.index&&r[t.index].includes("=");return[u,d||
g&&a.severalValuesTip]}if(c.minValues>1)return[u,a.valuesEndedTip];const p=s??r[o];if(mayBeSecret(e,o)||mayDefineSecret(
e,p)||d&&!s&&!isValueLike(i,p))return[u,d||a.dashedValueTip({prefix:f})];const m=echo(p);return[u,a.refusedValueTip({value:m,
usage:f+m})]}function mayShowValue(e,{use:t,index:n}){const{secret:o,map:s}=t.argument;return o||mayBeSecret(e,n)?!1:t.source!==
"cli"?!isReadBySecret(e,t):s?!0:!mayDefineSecret(e,textsOf(t)[n-t.textIndex]??"")}function wordInvalidValue(e,t){const{command:n}=e,
o=messagesOf(n),{use:s,text:i,why:r,index:a}=t,{secret:c,kind:l}=s.argument,u=mayShowValue(e,t),f=u?s.entry:void 0,d=f===
void 0?nameUse(n,s):o.namedEntry({entry:echo(e.secrets.length>0?cutAtValue(f):f),argument:nameUse(n,s)}),p=r==="shape"&&
f!==void 0?o.expectedSingleValue:reasonOf(n,s.argument,r,u?i:void 0),h=!WITHOUT_TEXT.includes(r);if(l==="count"&&h&&s.text===
void 0&&!c)return[o.invalidCount({argument:d,count:Number(i),reason:p})];const m=u&&h?echo(i):void 0;return[u||c||s.source!==
"cli"?o.invalidValue({argument:d,value:m,reason:p}):o.invalidValueAt({argument:d,position:a+1,reason:p}),invalidValueTip(
e,t,u)]}function invalidValueTip(e,{use:t,text:n,why:o,index:s},i){const{command:r,matches:a}=e,{quoteTip:c,booleanTypeTip:l}=messagesOf(
r),{secret:u,kind:f,role:d,choiceList:p}=t.argument,h=t.source==="cli";if(o==="inexactNumber"||o==="unexpectedDate")return c;
const m=o==="choice"&&f==="string"&&!u,g=findNearName(a,t)??(m&&(i||h)?suggest(n,p):void 0);return g!==void 0||!h?suggestionTip(
r,g):d==="positional"?strayWordTip(e,s)??mistypedCommandTip(e.matches,s):o==="expectedBoolean"&&f!=="boolean"?l:void 0}function issuesText(e){
return e.map(({message:t,path:n})=>{const o=Array.from(n??[],s=>String(typeof s=="object"?s.key:s)).join(".");return o?`${o}\
: ${t}`:t}).join("; ")}function reasonOf(e,t,n,o){if(typeof n!="string")return o===void 0?"":echoMessage("thrown"in n?n.
thrown:issuesText(n.issues),o);const s=messagesOf(e),{min:i,max:r,shape:a}=t;if(n==="bounds")return s.expectedRange({min:i,
max:r});if(n==="choice"){if(t.secret)return s.expectedSecretChoice;const[c,l]=shortenList(t.choiceList,u=>o===void 0?0:distanceTo(
u,o));return s.expectedChoice({choices:c.map(showText),more:l})}return n!=="shape"?s[n]:a==="single"?s.expectedSingleValue:
a==="map"?s.expectedMap:t.arity?s.expectedListLength(arityOf(t)):s.expectedList}function distanceTo(e,t){if(typeof e=="n\
umber")return Math.abs(e-Number(t))||0;const n=t.slice(0,80).toLowerCase();return editDistance(n,e.toLowerCase(),1/0)}function createError(e,t,n){
const o=messagesOf(e),s=new ParseError(t,{command:e.parent&&e.path.join(" "),usage:`${o.usageLabel} ${usageOf(e)}`,helpCommand:helpCommandOf(
e),...n}),i=t.some(({code:r})=>r==="missing-command");return setOrigin(s,{messages:o,help:i?r=>layOutHelp(e,!0,r):void 0,
tipInHelp:i?commandsTip(e):void 0}),s}function errorOf(e,t=[]){const{faults:n}=e,o=n[0],s="command"in o?o.command:e.command,
i=createFailedLine(e,t,s),[r]=n.flatMap(a=>a.code==="invalid-value"&&typeof a.why=="object"&&"thrown"in a.why&&mayShowValue(
i,a)?[{cause:a.why.thrown}]:[]);return createError(s,n.map(a=>problemOf(i,a)),r)}function problemOf(e,t){const[n,o]=wordFault(
e,t),s=t.code==="invalid-config"?"invalid-value":t.code,i="uses"in t?t.uses[1]:"use"in t&&t.use,r=i?i.argument:"wanted"in
t&&t.wanted,a="uses"in t?t.uses[1].index:t.index;return{code:s,message:n,...o?{tip:o}:{},...r?{key:r.key}:{},...a===NO_WORD?
{}:{index:a}}}function wordFault(e,t){const{command:n,matches:o}=e,s=messagesOf(n),{index:i}=t,r=i+1;switch(t.code){case"\
unknown-option":return[wordUnknownOption(e,t),unknownOptionTip(e,t)];case"ambiguous-option":{const[a,c]=shortenList(findByPrefix(
n,t.typed).filter(({spelling:l})=>!l.option.hidden).map(({spelling:l,negated:u})=>spell(l,u)).filter(l=>!addsNegation(t.
typed,l)));return[mayBeSecret(e,i)?s.ambiguousOptionAt({position:r}):s.ambiguousOption({option:echo(t.typed)}),a.length>
0&&s.suggestionTip({names:a,more:c})]}case"unknown-command":return wordUnknownCommand(e,t);case"missing-command":return[
s.missingCommand,misreadCommandTip(o,i)??commandsTip(n)];case"unexpected-argument":{const a=echoWord(e,i);return[a===void 0?
s.unexpectedArgumentAt({position:r}):s.unexpectedArgument({word:a}),t.unended?terminatorTip(n,t.unended):strayWordTip(e,
i)??mistypedCommandTip(o,i)??(n.passthrough&&o.mode!=="stopped-early"&&s.passthroughTip)]}case"missing-value":return wordMissingValue(
e,t);case"unexpected-value":{const{use:a}=t,c=mainSpellingOf(n,a.spelling.option);return[s.unexpectedValue({argument:nameUse(
n,a)}),a.negated&&c.role!=="negation"&&a.argument.minValues<=1&&s.negatedValueTip({prefix:valuePrefixOf(c)})]}case"repea\
ted-option":{const a=nameUse(n,t.use),c=nameUse(n,t.earlier);return[a===c?s.repeatedOption({argument:a}):s.repeatedSpellings(
{argument:a,earlier:c})]}case"invalid-value":return wordInvalidValue(e,t);case"invalid-config":return[withLayer(n,t.layer,
s.invalidConfig)];case"missing-required":return[wordMissingRequired(n,t),t.off?turnedOffTip(e,t.off):unusedSourceTip(e,t.
wanted)??takenWordTip(e,t.wanted)??optionsEndedTip(e,i)];case"conflict":{const[a,c]=t.uses.map(l=>nameUse(n,l));return[s.
conflict({argument:a,other:c})]}case"too-long":return[s.tooManyWords({count:o.args.length,limit:MAX_WORDS})]}}function wordUnknownCommand(e,t){
const{index:n}=t,{command:o,matches:s}=e,i=messagesOf(o),r=echoWord(e,n),a=s.endOfOptionsAt>=0&&s.endOfOptionsAt<n&&defaultChainOf(
o).some(l=>namesShownCommand(l,s.args[n]));return[r===void 0?i.unknownCommandAt({position:n+1}):a?i.commandAfterDashes({
command:r}):i.unknownCommand({command:r}),a?i.commandAfterDashesTip:misreadCommandTip(s,n)??unknownCommandTip(e,t)]}function wordUnknownOption(e,{
command:t,typed:n,index:o,meant:s}){const i=messagesOf(t);if(mayBeSecret(e,o))return i.unknownOptionAt({position:o+1});const r=e.
matches.args[o],a=n===r?r:r.slice(0,nameEnd(r)),c=e.secrets.length>0||n===namePartOf(r),l=echo(a==="--"?"--=":c?cutAtValue(
a):a);if(isPastedDash(r[0]))return i.typographicDash({option:l,dash:r[0]});const u=n.slice(1);if(s||isLong(r)||!isOneCharacter(
u)||u.trim()==="")return i.unknownOption({option:l});const f=r.indexOf(u,1)+u.length;if(f===n.length)return i.unknownOption(
{option:echo(n)});const d=r.slice(0,f)+(f<r.length?"\u2026":"");return i.unknownLetter({option:echo(n),cluster:echo(d)})}
function wordMissingRequired(e,{wanted:t,requirement:n}){const o=messagesOf(e),s=p=>p.map(h=>nameMissing(e,h)),i=argumentsOf(
t),[r,a]=shortenList(isShown(t)?i.filter(isShown):i),c=s(r),l=t.role==="group"&&t.together,u=c.length===1?c[0]:(l?o.eachOf:
o.oneOf)({members:c,more:a}),{requiredUnless:f=[],requiredIf:d={}}=t;switch(n.rule){case"required":return o.missingRequired(
{argument:u});case"requires":return o.missingDependency({argument:nameUse(e,n.by),needed:u});case"requiredUnless":{const p=f.
flatMap(g=>argumentsOf(findNamed(e,g))),[h,m]=shortenList(p.filter(isShown));return o.missingUnless({argument:u,others:s(
h),more:m})}case"requiredIf":{const p=Object.entries(d).map(([h,m])=>wordCondition(e,n.given,findNamed(e,h),m));return o.
missingIf({argument:u,conditions:p})}}}function wordCondition(e,t,n,o){const s=messagesOf(e);if(n.role==="group")return s.
condition({argument:n.key,value:showValue(o)});const i=t[n.id],r=i?.impliedBy&&i,a=!n.secret&&!(r&&n.hidden);return s.condition(
{argument:r?nameUse(e,r):nameArgument(e,n),value:a?showValue(o):void 0})}function findSwitchWords({command:e,uses:t}){const n=new Map,
o=new Map;for(const i of t){const{role:r,passthrough:a}=i.argument;if(r==="option")n.set(i.index,i);else if(!a){const c=ownerOf(
e,i.argument);o.set(c,(o.get(c)??0)+textsOf(i).length)}}const s=new Map;for(const i of t){const{argument:r,index:a,text:c}=i,
l=n.get(a-1);if(!l||!isBareSwitch(l)||!looksLikeTrueOrFalse(c))continue;const u=ownerOf(e,r);r.role==="positional"&&r.kind===
"string"&&!r.choiceList&&!r.secret&&!l.argument.secret&&!u.gnu&&!u.stopEarly&&o.get(u)>u.minPositionalWords&&s.set(l.argument,
{switchUse:l,positionalUse:i})}return[...s.values()]}function isBareSwitch({argument:e,negated:t,text:n}){return e.kind===
"boolean"&&!t&&n===void 0}function optionsByLongName(e){const t=new Map;for(const{long:n,name:o,option:s}of e.spellings.
all)n&&t.set(o,s);for(const[n,o]of e.nonCliOptions??[])o.depth===e.path.length&&t.set(n,o);return t}function indexExactNames(e,t){
const n=new Map([...ancestorsOf(e).flatMap(s=>[...optionsByLongName(s)]).map(([s,i])=>[s,replacementOf(e,i)]),...e.arguments.
map(s=>[s.key,s])].filter(([,s])=>s.configurable!==!1));for(const[s,{shape:i}]of n)i==="exit"&&n.delete(s);const o=t.path.
length;for(const[s,i]of optionsByLongName(t)){const r=n.get(s);if(i.depth<o||!r||r.depth>=o)continue;const a=replacementOf(
e,i);a.configurable&&n.set(s,a)}return n}function indexSection(e,t){const n=new Map,o=declaredAlong(e),s=new Set(o.flatMap(
exactNamesOf));for(const r of o){const a=findNamed(e,r.key);for(const c of a.configurable?restyledNamesOf(r):[])s.has(c)||
n.set(c,{argument:a,isExact:!1})}const i=ancestorsOf(e)[t];for(const[r,a]of indexExactNames(e,i))n.set(r,{argument:a,isExact:!0});
return n}function configTableOf(e,{path:t}){if(t.some((o,s)=>o!==e.path[s]))return;const n=e.configTables??=[];return n[t.
length]??=indexSection(e,t.length)}function meaningOf(e,{section:t,prefix:n,isShared:o},s,i){const r=n+s,a=configTableOf(
e,t)?.get(r);if(a&&i&&!isRecord(i[s]))return{...a,declared:[],commandKey:void 0,readings:[]};const c=declaredAs(t,r),l=c.
filter(({map:p})=>p),u=[];l.length===0&&hasPrefix(t,r)&&u.push({section:t,prefix:`${r}.`,isShared:o});const f=n?void 0:commandKeyIn(
t,i??{},s),d=f&&sectionBelow(t,f);if(d&&d.path.length<=MAX_DEPTH){const p=a?.argument.map&&(a.isExact||s!==f);(l.length===
0||configTableOf(e,d)&&!p)&&(o||=l.some(h=>!findNamed(e,h.key)?.map),u.push({section:d,prefix:"",isShared:o}))}return{...a,
declared:c,commandKey:f,readings:u}}function commandKeyIn(e,t,n){const o=findCommandKey(e,n);return o&&o!==n&&Object.hasOwn(
t,o)?void 0:o}var MAX_SUGGESTIONS=20;function configWarnings(e,t){const n=messagesOf(e),o=secretsOf(e).flatMap(allNamesOf).
map(foldName),s={names:new Set(o),emptyKeys:new Map},i=(r,a)=>{if(r.code==="stray-key")return wordStrayKey(e,r,s,a);const c=echo(
r.path);if(!("other"in r))return n[r.code]({path:c});const l=echo(r.other);return r.code==="repeatedConfigKey"?n.repeatedConfigKey(
{path:c,other:l}):n.unknownConfigKey({path:l,suggestion:c})};return t.map((r,a)=>withLayer(e,r.layer,i(r,a<MAX_SUGGESTIONS)))}
function wordStrayKey(e,t,n,o){const s=messagesOf(e),{parentPath:i,key:r,object:a,readings:c}=t,l=n.names.size>0,u=l&&findEmptySecretBefore(
t,n);if(u){const h=echo(i+cutAtValue(u));return s.unknownConfigKeyAfter({after:h})}const f=echo(i+(l?cutAtValue(r):r)),d=a[r]===
!0&&findPositiveKey(e,t);if(d)return s.negatedConfigKey({path:f,positive:echo(i+d)});const p=suggest(l?namePartOf(r):r,o?
c.flatMap(h=>shownKeysOf(e,h)):[]);return s.unknownConfigKey({path:f,suggestion:p&&echo(i+p)})}function findEmptySecretBefore({
key:e,previous:t,object:n,readings:o},{names:s,emptyKeys:i}){const r=a=>[null,"",!0].includes(n[a])&&["",...o.map(({prefix:c})=>c)].
some(c=>s.has(foldName(c+namePartOf(a))));return/^\d+$/.test(e)?(i.has(n)||i.set(n,Object.keys(n).find(r)),i.get(n)):t!==
void 0&&r(t)?t:void 0}function findPositiveKey(e,{key:t,readings:n}){const o=t.replace(/^no(?:[-_]|([A-Z]))/,(i,r="")=>r.
toLowerCase());return n.some(i=>meaningOf(e,i,o).declared.some(r=>r.shown&&isConfigurable(e,r)&&(canNegate(r)||r.type===
"boolean")))?o:void 0}function shownKeysOf(e,{section:t,prefix:n}){const o=declaredNamesOf(t).flatMap(({exact:i})=>[...i]).
filter(([i,r])=>i.startsWith(n)&&r.some(a=>a.shown&&isConfigurable(e,a))).map(([i])=>i.slice(n.length)),s=childSpecsOf(t.
spec).filter(([,i])=>!n&&!i.hidden).map(([i])=>i);return[...o,...s]}
function switchWordWarnings(e){const{command:t}=e;return findSwitchWords(e).map(({switchUse:n,positionalUse:o})=>messagesOf(
t).wordAfterSwitch({word:o.text,argument:nameUse(t,o),usage:valuePrefixOf(n.spelling)+o.text.toLowerCase()}))}function permissionWarnings({
command:e,notices:t}){const n=t.flatMap(r=>{if(r.code!=="unread-variable")return[];const{argument:a,variable:c}=r;return a.
env||!allowsEnvPatterns()?c:`${ownerOf(e,a).envPrefix}*`});if(n.length===0)return[];const{envNotRead:o,envNotReadWhenCompiled:s}=messagesOf(
e);return[(isCompiledByDeno()?s:o)({variables:[...new Set(n)]})]}function noticeWarnings(e){const t=e.notices.filter(n=>"\
layer"in n);return[...permissionWarnings(e),...t.length>0?configWarnings(e.command,t):[]]}function deprecationWarnings({
command:e,given:t}){const n=messagesOf(e),o=[];for(const{spec:{deprecated:s},path:i}of ancestorsOf(e)){if(s===void 0)continue;
const r=i.join(" ")||programNameOf(e);o.push(n.deprecatedCommand({command:r,advice:s}))}for(const{id:s,deprecated:i}of e.
withRules){const r=t[s];if(i===void 0||!r||r.impliedBy)continue;const a=nameUse(e,r);o.push(n.deprecatedArgument({argument:a,
advice:i}))}return o}
function formatError(e,t={}){
return layOutError(e,resolveLayout(t))}function layOutError(e,t,n=english()){const{messages:o=n,help:s,tipInHelp:i}=originOf(
e)??{},r=e.problems.flatMap(({message:l,tip:u})=>[...labelledLines(o.errorLabel,"error",l,t),...u&&u!==i?labelledLines(o.
tipLabel,"tip",u,t,l&&"  "):[]]);if(s)return joinLines([...r,"",s(t)],t);const{usage:a,helpCommand:c}=e;if(a){const l=a.
replace(`${o.usageLabel} `,"");r.push("",layOutUsage(o.usageLabel,l,t))}if(c){const l=c.replaceAll(" ",NO_BREAK_SPACE),u=wordsOf(
o.helpTip({command:c}).replace(c,()=>l)).map(f=>f.replace(l,()=>c));r.push(...fillLines(u,t.width,"between words"))}return joinLines(
r,t)}function labelledLines(e,t,n,{width:o,paint:s},i=""){if(n==="")return[];const r=columns(`${i}${e} `),a=n.split(`
`).flatMap(c=>fillLines(c.split(/(?<=[:;]) /),o-r,"between words"));return hangingIndent(`${i}${s(t,e)} `,a,r)}var MAX_WIDTH=100;
function errorToShow(e,t){
if(e instanceof ProgramError){const{message:o,tip:s}=e,i={code:"custom",message:o,...s&&{tip:s}};return new ParseError(o||
s?[i]:[])}return t&&originOf(e)?.unplacedIn===ancestorsOf(t)[0].spec?createError(t,e.problems):e}function failureText(e,t,n){
return layOutError(errorToShow(e,n),t,n?.messages)}

function exitWith(e){endWith(usualEndingOf(e,{}),{})}function matchLeniently(e,t){
const n=createMatches(e,t);n.isLenient=!0;let o=!1;for(let s=0;s<e.length;){if(n.mode==="options"&&isDashed(e[s])?isUnknown(
n,s):o){s++;continue}s=matchWords(n,s,s+1),n.helpCommand=void 0;for(const r of n.faults.splice(0)){if(r.code==="unknown-\
command"&&(o=!0),r.code!=="missing-value"&&r.code!=="unexpected-value")continue;n.uses.at(-1)===r.use&&n.uses.pop();const a="\
refusedAt"in r?r.refusedAt??-1:-1;a>r.index&&!r.use.argument.secret&&(s=a)}}return enterAllDefaults(n,e.length),assignPending(
n),n.faults.length=0,n}function isUnknown({args:e,command:t,positionalWords:n},o){const s=createMatches(e,t);s.isLenient=
!0,s.positionalWords=n,matchWords(s,o,o+1);const i=s.faults[0]?.code;return i==="unknown-option"||i==="ambiguous-option"}
function splitItems({delimiter:e},t){
return e===void 0?[t]:t===""?[]:t.split(e)}function indexOfText({textIndex:e},t){return Math.min(e+t,NO_WORD)}
function readTexts(e,t,n){const o=[];for(const[s,i]of n.entries())
for(const r of splitItems(t.argument,i))o.push(readValue(e,t,indexOfText(t,s),r));return o}function addPairs(e,t){for(const n of textsOf(
t))for(const o of splitItems(t.argument,n)){const s=o.indexOf("=");s>0?addEntry(e,t,o.slice(0,s),o.slice(s+1)):s<0&&o&&t.
argument.implicit!==void 0?addEntry(e,t,o,void 0):refuse(e,t,t.textIndex,o,"expectedPair")}}function addEntry(e,t,n,o){Object.
defineProperty(e.values[t.argument.key],n,{value:o===void 0?copyItem(t.argument.implicit):readValue(e,t,t.textIndex,o),enumerable:!0,
writable:!0,configurable:!0})}
function isOff(e){
const{argument:{kind:t},negated:n,isEmpty:o,text:s}=e;return n||o?!0:s===void 0?!1:t==="boolean"?readSwitch(s)===!1:t===
"count"?/^0+$/.test(s):formMeantBy(e)===!1}function activeUseOf(e,t){if(t.role!=="group"){const n=e[t.id];return n&&!isOff(
n)?n:void 0}for(const n of t.members){const o=activeUseOf(e,n);if(o)return o}}function impliedValueOf({argument:e},t){return e.
implied?.find(n=>n.target===t)?.value}function implies(e,{argument:t,impliedBy:n}){return!!n&&!e.impliedBy&&isEqual(impliedValueOf(
e,t),impliedValueOf(n,t))}function applyImplications(e,t,n){const{command:o,given:s,values:i}=e,r=trackLastWins(n?[]:o.groups),
a=new Map,c=new Set,l=t.filter(u=>s[u.argument.id]===u&&!isOff(u)).sort((u,f)=>u.index-f.index).reverse();for(const u of l){
const{argument:f}=u;if(!r(f)){s[f.id]=void 0,i[f.key]=o.emptyResult[f.key];continue}for(const d of f.implied??[]){const{
target:p,off:h}=d;if(c.has(p)||n&&p.cliOnly)continue;c.add(p);const m={...createUse(p,u.source,[],h,u.index),impliedBy:u},
g=s[p.id];g&&isOff(g)||n?.override(m)||(h||r(p))&&a.set(p,[m,d])}}for(const[u,[f,{value:d}]]of a)s[u.id]||(s[u.id]=f,i[u.
key]=copyResult(u,d))}function trackLastWins(e){const t=e.filter(({lastWins:s})=>s).flatMap(s=>s.members.flatMap(i=>argumentsOf(
i).map(r=>({group:s,member:i,argument:r})))),n=groupBy(t,({argument:s})=>s),o=new Map;return s=>{const i=n.get(s)??[];if(i.
some(({group:a})=>o.has(a)&&!i.some(c=>c.member===o.get(a))))return!1;for(const{group:a,member:c}of i)o.has(a)||o.set(a,
c);return!0}}
function valueOf(e,t){if(t.role!=="group")return e.given[t.id]!==void 0?e.values[t.key]:defaultOf(e,t);const n=[];
for(const o of t.members)activeUseOf(e.given,o)&&n.push(o.key);return t.multiple?n:n[0]}
function checkCount(e,t){const{key:n,min:o=0}=t.argument,s=e.values[n];s<o&&refuse(e,t,t.index,`${s}`,"bounds")}
function hasValues(e,t){return Object.entries(t).every(([n,o])=>isEqual(valueOf(e,findNamed(e.command,n)),o))}function checkGroup(e,t){
t.required&&!activeUseOf(e.given,t)&&!isWaived(e.command,t)&&reportMissing(e,t,{rule:"required"});const n=activeUseOf(e.
given,t);if(!n)return;let o;for(const s of t.members){const i=activeUseOf(e.given,s);i&&o&&!t.multiple&&reportConflict(e,
o,i);const r=a=>e.given[a.id]?.isEmpty;!i&&t.together&&!argumentsOf(s).some(r)&&reportMissing(e,s,{rule:"requires",by:n}),
o??=i}checkRelations(e,t)}
function reportMissing({
faults:e,given:t},n,o){e.some(s=>"wanted"in s&&s.wanted===n)||report(e,{code:"missing-required",index:NO_WORD,wanted:n,requirement:o,
off:argumentsOf(n).map(({id:s})=>t[s]).find(s=>s&&!s.isEmpty)})}function reportConflict({faults:e},t,n){if(t===n||e.some(
i=>"uses"in i&&i.uses.includes(t)&&i.uses.includes(n)))return;const s=t.index<=n.index?[t,n]:[n,t];report(e,{code:"confl\
ict",index:NO_WORD,uses:s})}function membersByArgument(e){const t=new Map;for(const n of e.members)for(const o of argumentsOf(
n))addTo(t,o,n);return t}function indexExclusions(e){const t=new Map,n=(o,s)=>{for(const i of argumentsOf(o))addTo(t,i,{
other:s})};for(const o of[...e.withRules,...e.groups]){for(const s of o.conflicts??[])n(o,findNamed(e,s)),n(findNamed(e,
s),o);if(!(o.role!=="group"||o.multiple))for(const[s,i]of membersByArgument(o))addTo(t,s,{other:o,ownMembers:i})}return t}
function exclusionsOf(e,t){return e.exclusions??=indexExclusions(e),e.exclusions.get(t)??[]}function excludedBy({other:e,
ownMembers:t}){return t?e.members.filter(n=>!t.includes(n)).flatMap(argumentsOf):argumentsOf(e)}function strongerSourcesOf({
command:e,given:t,notices:n}){const o=t.slice(),s=new Map,i=c=>{if(!s.has(c)){const l=c.role==="group"?c.members:[c];s.set(
c,l.filter(u=>activeUseOf(o,u)))}return s.get(c)},r=({id:c})=>o[c]!==void 0;return{gave:r,override:c=>{if(r(c.argument))
return!0;if(isOff(c))return!1;for(const{other:l,ownMembers:u}of exclusionsOf(e,c.argument)){const f=i(l).find(d=>!u?.includes(
d));if(f)return n.push({code:"overridden",use:c,by:activeUseOf(o,f)}),!0}return!1}}}function isDate(e){return typeof e==
"object"&&/^\[object (?:Date|Temporal\.\w+)]$/.test(Object.prototype.toString.call(e))}function isConfigObject(e){return isRecord(
e)&&!(Symbol.iterator in e||isDate(e))}function isScalar(e){return["string","number","boolean","bigint"].includes(typeof e)}
function isItem(e){return isScalar(e)||isDate(e)}function isShallow(e,t){return Object(e)!==e?!0:t>0&&Object.values(e).every(
n=>isShallow(n,t-1))}function meansImplicit(e,t){return t===!0&&e.implicit!==void 0&&findChoice(e,"true")===void 0}function splitIntoUses(e,t){
const{shape:n,arity:o,multiple:s,minValues:i,maxValues:r}=e,a=n!=="single"&&Array.isArray(t)?t:[t];if(n==="map")return a.
every(f=>typeof f=="string")?[a]:void 0;const c=n==="tuples"&&a.every(Array.isArray)?a:e.implicit===void 0?[a]:a.map(f=>meansImplicit(
e,f)?[]:[f]),l=n==="list"&&s,u=f=>f.every(isItem)&&(!o||f.length>=i&&(l||f.length<=r));return c.every(u)?c:void 0}function isEmptyValue(e,t){
const{map:n,arity:o,minValues:s,delimiter:i,shape:r}=e;return n&&isConfigObject(t)?Object.keys(t).length===0:!isCollected(
e)||o&&s===0&&r==="list"?!1:(Array.isArray(t)?t:[t]).every(c=>c===""&&i!==void 0)}function configLevelsOf({command:e,faults:t,
notices:n},o){const s=rootSectionOf(ancestorsOf(e)[0].spec);return o.flatMap(({name:i,values:r})=>{if(!isSet(r))return[];
if(r instanceof Promise)throw new TypeError(`${quote(i??"config")} must be an object, not a promise of one`);if(!isConfigObject(
r))return report(t,{code:"invalid-config",index:NO_WORD,layer:i}),[];const a=ancestorsOf(e).map(()=>[]);return readObject(
{command:e,layer:i,notices:n,levels:a},r,[],[{section:s,prefix:""}]),a.map(l=>settleRepeats(n,l))}).filter(i=>i.length>0)}
function isSet(e){return e!=null}function settleRepeats(e,t){const n=new Set;for(const o of groupBy(t,({argument:s})=>s).
values()){const s=o.find(r=>r.isExact)??o.find(r=>!/_[^.]*$/.test(r.path))??o[0];let i;for(const r of o)r!==s&&!r.isExact?
e.push(noticeOfTwoKeys("unused-name",s,r)):isSet(r.value)&&(i&&differ(i,r)&&e.push(noticeOfTwoKeys("repeatedConfigKey",r,
i)),i=r,n.add(r))}return t.filter(o=>n.has(o))}function differ({argument:e,value:t},n){return isShallow(t,e.shape==="tup\
les"?2:1)&&!isEqual(t,n.value)}function noticeOfTwoKeys(e,{path:t,keys:n,layer:o},s){if(t!==s.path)return{code:e,path:t,
other:s.path,layer:o};const i=r=>r.map(a=>a.includes(".")?`"${a}"`:a).join(".");return{code:"repeatedConfigKey",path:i(n),
other:i(s.keys),layer:o}}function readObject(e,t,n,o){const{notices:s,layer:i}=e,r=n.map(c=>`${c}.`).join("");let a;for(const c of Object.
keys(t))readKey(e,t,[...n,c],o)||o.some(u=>u.isShared)||r+c==="$schema"||s.push({code:"stray-key",parentPath:r,key:c,previous:a,
object:t,readings:o,layer:i}),a=c}function readKey(e,t,n,o){const{command:s,notices:i,layer:r,levels:a}=e,c=n.at(-1),l=t[c],
u=n.join("."),f=[];let d=[],p=!1,h=!1;for(const m of o){const g=meaningOf(s,m,c,t);if(p||=g.commandKey!==void 0,f.push(...g.
readings),isConfigObject(l)&&g.readings.length>0)continue;const{argument:$,isExact:y=!1}=g,v=a[m.section.path.length];$&&
(v.push({argument:$,isExact:y,path:u,keys:n,value:l,layer:r}),h=!0),d=d.concat(g.declared)}if(h)return!0;if(!isSet(l))return d.
length+f.length>0||p;if(d.length>0){if(d.some(g=>isConfigurable(s,g)))return!0;const m=d.every(({cliOnly:g})=>g);i.push(
{code:m?"cliOnlyInConfig":"notConfigurable",path:u,layer:r})}else if(f.length>0&&isConfigObject(l))readObject(e,l,n,f);else if(p&&
!o.some(m=>m.isShared))i.push({code:"invalidConfigSection",path:u,layer:r});else return!1;return!0}function checkLayers(e){
if(!Array.isArray(e)){const t=e instanceof Promise?"and not a promise of one":"each with a 'name' and 'values'";throw new TypeError(
`'configs' must be a list of layers, ${t}`)}for(const t of e)if(typeof t?.name!="string"||t.name==="")throw new TypeError(
"each layer of 'configs' must have a 'name'");return e}function originsOf({command:e,given:t}){const n={};for(const{id:o,
key:s}of e.arguments){const{layer:i,sourceName:r}=t[o]?.impliedBy??t[o]??{};i!==void 0?n[s]={name:i,path:r}:s in n&&hideInherited(
n,s)}return n}function hideInherited(e,t){Object.defineProperty(e,t,{value:void 0,enumerable:!1})}var ROUND_NUMBER_DIGITS=6;
function isHuge(e){return Number.isInteger(e)&&!Number.isSafeInteger(e)}function configText({kind:e,type:t},n){if(isHuge(
n)){if(e==="number")return n.toExponential();if(e==="bigint"||t===BigInt)return n.toLocaleString("en",{useGrouping:!1})}
return`${n}`}function significantDigits(e){const[t]=e.toExponential().split("e");return t.replace(/\D/g,"").length}function isInexact({
kind:e,type:t},n){return e==="number"||t===Number||t===parseFloat?!1:isHuge(n)&&significantDigits(n)>ROUND_NUMBER_DIGITS}
function refusalOf({command:e},t,n){if(isDate(n))return"unexpectedDate";if(!isScalar(n))return"shape";if(isInexact(t,n))
return"inexactNumber";const{choiceList:o,canBeNegated:s}=t;return n!==!1||!hasOptionalValue(t)||o||s||isConverted(t)&&runConverter(
e,t,"false").value===!1?void 0:"unexpectedFalse"}function doubtAbout({kind:e,choiceList:t,map:n},o){if(e!=="string"||t)return;
if(!n&&o.some(i=>typeof i=="boolean"))return"booleanInConfig";const s=o.find(i=>typeof i=="number"&&!Number.isSafeInteger(
i));if(s!==void 0)return/^-?\d+\.\d+$/.test(`${s}`)?"fractionInConfig":"numberInConfig"}function warn({notices:e},t,n){n&&
e.push({code:n,path:t.sourceName,layer:t.layer})}function applyEntries(e,t,n){const{argument:o}=t,s=Object.entries(n);for(const[
i,r]of s){if(i==="")return refuseWhole(e,t,"shape");const a=refusalOf(e,o,r);if(a)return refuseWhole(e,{...t,entry:i},a)}
warn(e,t,doubtAbout(o,Object.values(n))),apply(e,t);for(const[i,r]of s){const a=meansImplicit(o,r)?void 0:configText(o,r);
addEntry(e,{...t,entry:i},i,a)}}function applyItems(e,t,n){const{argument:o}=t,s=splitIntoUses(o,n);if(!s)return refuseWhole(
e,t,isDate(n)?"unexpectedDate":"shape");const i=s.flat();for(const c of i){const l=refusalOf(e,o,c);if(l)return refuseWhole(
e,t,l)}warn(e,t,doubtAbout(o,i));const{delimiter:r,map:a}=o;r&&!a&&Array.isArray(n)&&i.some(l=>`${l}`.includes(r))&&warn(
e,t,"splitConfigItem");for(const c of s){const l=c.map(u=>configText(o,u));apply(e,{...t,text:l[0],texts:l})}}function refuseWhole(e,t,n){
const{kind:o,key:s,id:i}=t.argument;refuse(e,t,NO_WORD,"",n),o==="count"&&(e.values[s]=void 0),e.given[i]=t}function applyConfigEntry(e,t,{
argument:n,path:o,value:s,layer:i}){const{canBeNegated:r,id:a,key:c,map:l}=n,u=s===!1&&r,f=isScalar(s)&&!u?[configText(n,
s)]:[],d=isEmptyValue(n,s),p={...createUse(n,"config",f,u),sourceName:o,layer:i,isEmpty:d};t.override(p)||(e.given[a]=void 0,
u?apply(e,p):d?(e.values[c]=l?{}:[],e.given[a]=p):l&&isConfigObject(s)?applyEntries(e,p,s):applyItems(e,p,s))}
function applyConfig(e,{config:t,configs:n=[]}){const o=i=>typeof i=="function"?i(valuesSoFar(e)):i,s=[
{values:o(t)},...checkLayers(o(n))];for(const i of configLevelsOf(e,s).reverse())applySource(e,r=>{for(const a of i)applyConfigEntry(
e,r,a)})}function applySource(e,t){const n=strongerSourcesOf(e);if(t(n),!e.command.hasImplications)return;const o=e.given.
filter(s=>s&&!n.gave(s.argument));applyImplications(e,o,n)}function applyEnv(e,t,n,o){const{command:s,notices:i}=e;for(const r of s.
withEnv)if(!t.gave(r))for(const a of r.variables){const c=n?"granted":envPermission(a);if(c==="prompt"&&i.push({code:"un\
read-variable",argument:r,variable:a}),c!=="granted")continue;const l=n?Object.hasOwn(n,a)?n[a]:void 0:readEnv(a);if(l===
"")i.push({code:"empty-variable",argument:r,variable:a});else if(l!=null){const u=variableUse(r,a,l===NOT_UTF8?"":`${l}`);
if(t.override(u))break;l===NOT_UTF8?(e.given[r.id]=u,refuse(e,u,NO_WORD,"","expectedUtf8")):o(e,u);break}}}function variableUse(e,t,n){
const o=kindOfConverter(e.type)??e.kind,s=o==="boolean"||o==="count"?n.trim():n;return{...createUse(e,"env",[s]),sourceName:t}}
function valuesSoFar(e){const{command:t,faults:n,given:o}=e,s={...e.values};for(const i of t.arguments){const r=n.some(c=>"\
use"in c&&c.use.argument===i);if(i.shape==="exit"||o[i.id]&&!r)continue;const a=()=>defaultOf(e,i);typeof i.default!="fu\
nction"?s[i.key]=a():Object.defineProperty(s,i.key,{get:a})}for(const i of t.groups)s[i.key]=valueOf(e,i);return s}function isSimple({
role:e,kind:t,shape:n,choiceList:o,secret:s}){return e==="option"&&n==="single"&&!s&&(t==="boolean"||t==="count"||o!==void 0)}
function applyIfValid(e,t){const{argument:n}=t,{id:o,key:s,shape:i}=n,{given:r,values:a,faults:c}=e;if(i==="exit")return;
if(!isSimple(n)){(i==="map"||textsOf(t).every(d=>mayTake(n,d)))&&(r[o]=t);return}const l=r[o],u=a[s];c.length=0,apply(e,
t),c.some(({code:f})=>f==="invalid-value")&&(r[o]=l,a[s]=u)}function lenientValuesOf(e,t,n){const o=Array.isArray(e)&&e.
length<=MAX_WORDS&&e.every(a=>typeof a=="string"),{command:s,uses:i}=matchLeniently(o?e:[],t),r=createParse(s);r.computed=
new Map(s.arguments.map(a=>[a,void 0]));for(const a of i)applyIfValid(r,a);return applyImplications(r,i),applySource(r,a=>applyEnv(
r,a,n,applyIfValid)),Object.fromEntries(s.arguments.filter(isSimple).map(a=>[a.key,valueOf(r,a)]))}
function askOnError({error:e,args:t,command:n,values:o},s){const i=isExpected(e)?e:new ProgramError(describeCrash(
e)),r=i!==e,a=layoutFor("stderr",{...s,color:!1}),c=failureText(i,a,n),l=h=>{const m=layoutFor(h,s);return!m.color&&m.width===
a.width?c:failureText(i,m,n)};let u;try{u=checkReport(s.onError(e,{values:o??lenientValuesOf(t,n,s.env),text:c,exitCode:i.
exitCode}))}catch(h){if(r){const g="'onError' failed while it handled another error";return{outcome:new AggregateError([
e,h],g)}}const m=l("stderr");return{outcome:h,output:{stream:"stderr",text:m}}}if(r&&u.text===void 0)return{outcome:e};const{
stream:f="stderr",exitCode:d=i.exitCode}=u,p=u.text??l(f);return{outcome:e,output:{stream:f,text:p},exitCode:d,command:n}}
function describeCrash(e){if(Object(e)!==e)return String(e)||"Error";const{message:t,name:n}=e;return[t,n].find(o=>o&&typeof o==
"string")??"Error"}function checkReport(e={}){if(!isPlainObject(e))throw new TypeError("'onError' must return nothing or\
 a plain object, and cannot be asynchronous");const{text:t="",stream:n="stderr",exitCode:o=0,...s}=e,[i]=Object.keys(s);
return i!==void 0&&failReport(`the unknown key ${quote(i)}`),typeof t!="string"&&failReport("a 'text' that is not a stri\
ng"),n!=="stdout"&&n!=="stderr"&&failReport(`a 'stream' that is not "stdout" or "stderr"`),isExitCode(o)||failReport("an\
 'exitCode' that is not a whole number from 0 to 255"),e}function failReport(e){throw new TypeError(`'onError' returned ${e}`)}
function parseArgs(e,t,n={}){const o=match(
e,compile(t,"parseArgs(args, spec)"));return finish(o,checkAll(o,n))}function tryParseArgs(e,t,n={}){try{const o=match(e,
compile(t,"tryParseArgs(args, spec)")),s=checkAll(o,n),i=warningsOf(o,s);return{kind:"values",values:finish(o,s),...sourcesAndOrigins(
s,n),warnings:i}}catch(o){if(o instanceof ParseError)return{kind:"error",error:o};if(!(o instanceof EarlyExit))throw o;return{
kind:"exit",reason:o.reason,text:o.text}}}function parseArgsOrExit(e,t={}){const n=compile(e,"parseArgsOrExit(spec, { ar\
gs })"),o=t.args??programArgs();try{return parseAndWarn(o,n,t).values}catch(s){t.onError&&!(s instanceof EarlyExit)&&stopQueuing(),
endWith(endingOf({error:s,args:o,command:n},t),t)}}
var TAB_STOP=8;function plainText(e){
return withoutAnsiCodes(e).split("	").map(escapeControls).reduce((n,o)=>n+" ".repeat(TAB_STOP-columns(n)%TAB_STOP)+o)}
function inTypedCase(e,t){if(!e.ignoreCase)
return e;const n=e.entries.map(o=>{const s=o.value.slice(0,t.length);return o.kind==="value"&&s.toLowerCase()===t.toLowerCase()?
{...o,value:t+o.value.slice(t.length)}:o});return{...e,entries:n}}
function effectOf({other:e,ownMembers:t}){return t&&e.lastWins?
"replace":"conflict"}
function ownersOf(e,t){
const n=[];let o=e.minPositionalWords;for(const s of e.positionals){o-=requiredWordsOf(s);const i=wordCountFor(s,t-n.length,
o);for(let r=0;r<i;r++)n.push(s)}return n}function nextPositionals({command:e,positionalWords:t,mode:n}){const o=defaultChainOf(
e),s=o.at(-1);if(n==="options-ended"&&s.passthrough)return[{positional:s.passthrough,command:s}];const i=t<e.maxPositionalWords?
e:o.slice(1).find(({maxPositionalWords:l})=>l>0);if(!i)return[];const r=i===e?t:0,a=Math.min(r+1+i.minPositionalWords,i.
maxPositionalWords),c=new Map;for(let l=Math.max(r+1,i.minPositionalWords);l<=a;l++){const u=ownersOf(i,l)[r];c.has(u)||
c.set(u,{positional:u,command:i,total:l})}return[...c.values()]}function completionContext(e,{command:t,total:n}={command:e.
command}){const o=new Map,s=(r,a)=>{o.has(r)||o.set(r,[]);for(const c of a)o.get(r).push(c)};for(const r of e.uses){const a=textsOf(
r);r.negated?o.set(r.argument.key,[]):(r!==e.unfinishedOption||a.length>0)&&s(r.argument.key,a)}const i=ownersOf(e.command,
t===e.command?n??e.positionalWords:e.positionalWords);return e.ranges.flatMap(({start:r,end:a})=>e.args.slice(r,a)).forEach(
(r,a)=>s(i[a].key,[r])),{command:t.path.join(" "),texts:Object.fromEntries(o)}}async function valueOffer(e,t,n,o,s){const{
choices:i,complete:r,delimiter:a,extensions:c,ignoreCase:l}=e;let u=a===void 0?n:n.split(a).at(-1);if(e.map&&typeof r!="\
function"){if(!u.includes("="))return offerOf([]);u=u.slice(u.indexOf("=")+1)}t+=n.slice(0,n.length-u.length);const f=e.
hidden?[]:typeof r=="function"?await runCompleter(r,u,s):declaredValues(e),d=m=>l?m.toLowerCase():m,p=isRecord(i)&&!e.secret?
i:{};return{entries:f.filter(([m])=>o==="shell"||d(m).startsWith(d(u))).map(([m,g=p[m]])=>({value:t+m,description:typeof g==
"string"?menuLine(descriptionBlocks(g,!0)):"",kind:"value"})),lead:t,paths:pathsFor(e),extensions:c,ignoreCase:l}}function declaredValues({
kind:e,choiceList:t=[],secret:n}){return n?[]:(e==="boolean"?["true","false"]:t).map(s=>[`${s}`])}async function runCompleter(e,t,n){
try{return[...await e(t,n)].map(o=>typeof o=="object"&&"value"in o?[`${o.value}`,o.description]:[`${o}`])}catch{return[]}}
function pathsFor({complete:e,kind:t,choiceList:n,secret:o}){return typeof e=="string"?e:t==="string"&&!e&&!n&&!o?"file":
void 0}
function plainWordOffers(e){
const{before:t,word:n,filter:o}=e,s=defaultChainOf(t.command).at(-1),{wouldConflict:i}=availabilityIn(s,t),r=nextPositionals(
t),a=r.filter(({positional:u})=>!i(u)).map(u=>valueOffer(u.positional,"",n,o,completionContext(t,u))),c=commandEntries(e),
l=[offerOf(c),...a];return t.mode==="options"&&(n==="-"||a.length+c.length===0)&&l.push(optionOffer(e)),r.length===0&&s.
collectsUnknown&&!requiresCommand(s)&&l.push({entries:[],lead:"",paths:"file"}),l}
function optionThatHolds(e,t){return replacementOf(defaultChainOf(
e).at(-1),t)}
function commandEntries(e){const{before:t}=e,{command:n,helpCommand:o,
positionalWords:s}=t,i=commandRows(n).flatMap(({term:c,description:l})=>{const u=n.spec.commands[c]?.aliases??[],f=pickName(
[c,...u],e);return f===void 0||!acceptsCommand(t,c)?[]:[{value:f,description:menuLine(l),kind:"name"}]}),r=o||s>=n.maxPositionalWords;
if(n.defaultCommand===void 0||!r)return i;const a={...t,command:defaultChildOf(n),positionalWords:0};return i.concat(commandEntries(
{...e,before:a}).filter(({value:c})=>!n.commandKeys.has(c)))}

var REQUEST="--__complete=2",START_MARK="__complete=2:start",END_MARK="__complete=2:end",SHELL_DEFAULT=["default"];
function pathRecords({paths:e,extensions:t=[],lead:n},o){return!e||!isPrintable(o)?
[]:[...t.filter(isPrintable).map(s=>["extension",s]),["paths",e,n,o]]}
function isPlainName(e){return/^[\w.+-]+$/.test(e)}function quotePosixName(e){return isPlainName(e)?e:`'${e.replaceAll(
"'","'\\''")}'`}function lookupNamesOf(e){return[e,`${e}"`,`${e}'`,`"${e}"`,`'${e}'`]}
function quoteForDescribe(e,t){
return e.replace(/[:\\]/g,"\\$&")+(t&&`:${t.replaceAll("\\","\\\\")}`)}function quoteForFish(e){return isPlainName(e)?e:
`'${e.replace(/['\\]/g,"\\$&")}'`}function quoteForElvish(e){return`'${e.replaceAll("'","''")}'`}var NUSHELL_SPECIAL="[^\
\\w%+,./:=@-]|[.]{3}";function quoteForNushell(e){return`"${e.replace(/["\\]/g,"\\$&")}"`}function unquoteNushell(e){const t=/^r(#+)'([^]*?)(?:'\1)?$/.
exec(e);return t?t[2]:e.replace(/(['`])([^]*?)(?:\1|$)|"((?:\\[^]|[^"\\])*)\\?"?/g,(n,o,s,i)=>s??i.replace(/\\([^])/g,(r,a)=>`\

	\r`["ntr".indexOf(a)]??a))}var POWERSHELL_QUOTED=/['\u2018-\u201b]((?:[^'\u2018-\u201b]|['\u2018-\u201b]{2})*)['\u2018-\u201b]?|["\u201c-\u201e]((?:`[^]?|[^"\u201c-\u201e`]|["\u201c-\u201e]{2})*)["\u201c-\u201e]?|`[^]?/g;
function readPowerShellWord(e){const t=s=>s.replace(/`([^]?)|["\u201c-\u201e](["\u201c-\u201e])/g,(i,r,a)=>a??(r&&(`
	\r`["ntr".indexOf(r)]??r))??""),n=(s,i,r)=>i?.replace(/['\u2018-\u201b](['\u2018-\u201b])/g,"$1")??t(r??s),o=e.replace(POWERSHELL_QUOTED,
(s,i,r)=>"'".repeat(n(s,i,r).length));return{text:e.replace(POWERSHELL_QUOTED,n),kept:/^(?:.*,|-[^-'][^:']*:)/.exec(o)?.[0].
length??0}}function startsExpansion({character:e,quoting:t}){return e==="$"&&(t===""||t==='"')}
function isEscapable(e,t,n){return t==="'"?n&&(e==="'"||e==="\\"):t!=='"'||(n?`$"\\
`:'$`"\\\n').includes(e)}

function unmarkedAnswer({entries:e,paths:t,lead:n},o){return[t??"none",t?n:"",...e.map(o),""].join(`
`)}async function answerProtocol1([e,...t],n){if(e==="fish")return unmarkedAnswer(await printableOffer(t,n,"prefix"),({value:l,
description:u})=>l+(u&&`	${u}`));const[o="",s=""]=t,{words:i,redirected:r}=splitLine(o),a=r?{entries:[],lead:"",paths:"f\
ile"}:await printableOffer(i,n,"prefix");if(e==="zsh")return unmarkedAnswer(a,({value:l,description:u})=>(isUnfinished(l)?
"-":"+")+quoteForDescribe(l,u));const c=splitLine(o.slice(0,o.length-s.length));return unmarkedAnswer(a,({value:l})=>quoteForBash(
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
e:e.replace(/(\\.)|\\$/g,"$1"),s=/(?<![$\w.-])[\w.-]*$/.exec(o)?.[0].length??0,i=Math.min(s,n);return["stem",o.slice(0,o.
length-i),`${i}`]}function elvishScript(e,t){const n=quoteForElvish(e);return`use str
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
`}async function answerElvish(e,t){const n=e.at(-1)??"",o=inTypedCase(await printableOffer(e,t,"shell"),n),{entries:s,lead:i}=o;
return[...s.map(({value:r,description:a})=>{const c=a&&` (${a})`;return[tagFor(r),r,r.slice(i.length)+c]}),...pathRecords(
o,n.slice(i.length))]}function fishScript(e,t){const n=quoteForFish(e);return`# Prints a path with ~ and $NAME expanded,\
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
`}async function answerFish([e=""],t){const{words:n,redirected:o,quote:s}=splitLine(e,!0);if(o)return[SHELL_DEFAULT];const i=await printableOffer(
n,t,"shell"),{entries:r,lead:a,paths:c,extensions:l}=i,u=n.at(-1).slice(a.length),f=!/[:=]/.test(u)&&(a===""||/^[^:=]*=$/.
test(a)&&!s);return[...r.map(({value:d,description:p})=>[tagFor(d),d,p]),...c==="file"&&!l&&f?[SHELL_DEFAULT]:pathRecords(
i,u)]}function nushellScript(e,t){if(/[#%^]/.test(e))throw new RangeError(`${quote(e)} cannot name a command in Nushell`);
const n=quoteForNushell(e).replaceAll("(","\\u{28}").replaceAll("[","\\u{5b}");return`def ${t} [place] {
  let is_old = ($place | describe) starts-with list
  let spans = if $is_old { $place } else { $place.command }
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
  let all = $words | append ($paths | flatten)
  if $is_old { $all } else { {completions: $all, options: {cache: false}} }
}
@complete ${t}
extern ${n} []
$env.config.completions.external.completer = do {|others| {|place, buffer?|
  let is_old = ($place | describe) starts-with list
  let program = if $is_old { $place.0 } else { $place.command.0 }
  if ($program | str replace -ra '^\\^|.*/|["\\x27\`]' '') == ${n} { ${t} $place
  } else if $others == null { null
  } else if $is_old { do $others $place
  } else {
    $env.config.completions.external.completer = $others
    {completions: ($buffer | commandline complete --detailed), options: {cache: false}}
  }
} } $env.config.completions.external.completer?
`}function joinSpans(e){const t=[];let n=0;for(const o of e){const s=t.length-1,i=t[s]??"";n>0||o==="("&&i.endsWith("=")?
t[s]+=o:/^\$(env|nu)$/.test(i)?t[s]+=`.${o}`:t.push(o),/^([([{]\s*|\$["'])$/.test(o)&&n++,/^(\s*[)\]}]|["'])$/.test(o)&&
n--}return t}async function answerNushell(e,t){const n=joinSpans(e).map(unquoteNushell),o=await printableOffer(n,t,"pref\
ix"),{entries:s,lead:i,paths:r,extensions:a}=o,c=r?r==="file"&&!a&&!i:e.some(u=>/^[$(]/.test(u));if(s.length===0&&c)return[
SHELL_DEFAULT];const l=new RegExp(NUSHELL_SPECIAL);return[...s.map(({value:u,description:f})=>{const d=l.test(u)?quoteForNushell(
u):u;return[tagFor(u),d,f]}),...pathRecords(o,(n.at(-1)??"").slice(i.length))]}function powerShellScript(e,t){const n=isPlainName(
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
o=n.map(({text:u})=>u),{text:s="",kept:i=0}=n.at(-1)??{},r=await printableOffer(o,t,"prefix"),{entries:a,lead:c}=r;return[
["skip",`${i}`],...a.map(({value:u,description:f})=>{const d=u.slice(c.length)||u;return[tagFor(u),u,d,f]}),...pathRecords(
r,s.slice(c.length))].map(([u,...f])=>[u,...f.map(toAscii)])}var MAX_PADDING=30;function zshScript(e,t){const n=quotePosixName(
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
`}async function answerZsh([e="",t=""],n){const o=e+t,{words:s,typed:i,redirected:r}=splitLine(o);if(r)return[SHELL_DEFAULT];
const a=await printableOffer(s,n,"shell"),{lead:c,paths:l,extensions:u,ignoreCase:f}=a,d=s.at(-1),p=(i[c.length-1]?.at??
0)+1,m=[["skip",`${c?[...o.slice(e.length,p)].length:0}`],...f?[["ignore-case"]]:[],...zshCandidates(/[^ -~]/.test(d)?inTypedCase(
a,d):a)];return i.some(({quoting:g})=>g==="$(")||(l==="directory"&&m.push(["directories"]),l==="file"&&m.push(["files",filePattern(
u)])),m}function zshCandidates({entries:e,lead:t}){const n=e.filter(({kind:i})=>i==="value"),o=n.some(({description:i})=>i),
s=n.reduce((i,{value:r})=>Math.max(i,columns(r.slice(t.length))),0);return e.map(({value:i,description:r,kind:a})=>{const c=tagFor(
i),l=i.slice(t.length);if(a==="name")return[`name-${c}`,quoteForDescribe(l,r)];if(!o)return[c,l];const u=Math.max(Math.min(
s,MAX_PADDING)-columns(l),0),f=r&&`${" ".repeat(u)}  -- ${r}`;return[c,l,l+f]})}function filePattern(e){return e?`*(${e.
map(n=>n.replace(/[^\w.+-]/gu,"?")).join("|")})(-.)`:""}async function answerCompletion(e){const t=programArgs();isRequest(
t)&&exitWith(await answerRequest(t,e))}
async function dispose(e){const t=Symbol,n=e;await(n?.[t.asyncDispose]??n?.[t.dispose])?.call(e)}async function withApp(e,t){
let n;try{n=await t()}catch(o){throw o instanceof EarlyExit?await dispose(e):await dispose(e).catch(()=>{}),o}return await dispose(
e),n}
async function runApp(e,t,n,o={}){if(typeof t!=
"function")throw new TypeError("'setup' must be a function, and stand before the handlers");return await runCommand(e,t,
n,o)}function checkDeadEnds(e){checkConditions(e),checkCommandsAreReachable(e),checkVariables(e),checkChoiceGroups(e),!(standaloneKeysOf(
e).size>0)&&(checkConflicts(e),checkPassthroughs(e))}function canHaveValue(e,t){if(e.role==="group"){const s=e.members.map(
({key:i})=>i);return e.multiple?Array.isArray(t)&&isEqual(t,s.filter(i=>t.includes(i))):t===void 0||s.includes(t)}const{
default:n}=e;if(typeof n=="function")return!0;if(t===void 0&&isCollected(e))return!1;if(isEqual(t,n))return!0;const o=kindOfConverter(
e.type)??e.kind;return e.shape!=="exit"&&!findResultProblem(e,t,o)}function describeValue(e){return Object(e)===e?"the g\
iven value":typeof e=="string"?`the string ${quote(e)}`:String(e)}function checkConditions(e){for(const t of e.ownArguments)
for(const[n,o]of Object.entries(t.requiredIf??{})){const s=findNamed(e,n);if(canHaveValue(s,o))continue;const r=s.role!==
"group"&&s.secret?"the given value":describeValue(o);fail(placeOf(e,t),`its 'requiredIf' can never hold, because ${quote(
n)} can never be ${r}`)}}function checkCommandsAreReachable(e){const{positionals:t,stopEarly:n,spec:o}=e,s=t.find(({required:a,
maxValues:c})=>a&&(n||c===MAX_WORDS));if(!s)return;const i=Object.keys(o.commands??{}).find(a=>a!==e.defaultCommand&&!standaloneKeysOf(
e).has(a));if(i===void 0)return;const r=n?"the command has 'stopEarly'":"has no upper limit";fail(placeOf(e,s),`it is re\
quired and ${r}, so the command ${quote(i)} can never be named`)}function checkVariables(e){const t=new Map;for(const n of e.
withEnv.filter(({env:o})=>!o)){const o=n.variables[0],s=t.get(o);s&&(!n.long||n.long!==s.long)&&fail(placeOf(e,n),`'envP\
refix' gives it the variable ${o}, which ${quote(s.key)} has too; set 'env' on one of them`),t.set(o,n)}}function checkChoiceGroups(e){
for(const t of e.groups.filter(({multiple:n})=>!n)){const n=placeOf(e,t),o=membersByArgument(t);for(const[s,i]of o){const r=quote(
s.key),a=i.includes(s)&&i.find(l=>l!==s);a&&fail(n,`${r} is a member both directly and through ${quote(a.key)}`);const c=s.
implied?.find(({target:l,off:u})=>!u&&o.get(l)?.some(f=>!i.includes(f)));c&&fail(n,`only one member may be on, but ${r} \
implies that ${quote(c.target.key)} is on`)}}}function isAlwaysOn(e,t){const n=!!t.required&&!isWaived(e,t);return t.role===
"group"?n||t.members.some(o=>isAlwaysOn(e,o)):n&&!canBeOff(t)}function canBeOff(e){const{kind:t,canBeNegated:n}=e;return t===
"count"?isInBounds(e,0):t==="boolean"||n}function isUsefulWhenOff(e){return canBeOff(e)&&!!(e.required||e.default)}function checkConflicts(e){
for(const t of[...e.withRules,...e.groups]){for(const o of t.conflicts??[]){const s=findNamed(e,o);checkConflict(e,t,s,void 0),
checkConflict(e,s,t,void 0)}if(t.role!=="group"||t.multiple)continue;const n=t.members.find(o=>isAlwaysOn(e,o));if(n)for(const o of t.
members)checkConflict(e,n,o,t)}}function checkConflict(e,t,n,o){if(!isAlwaysOn(e,t))return;const s=new Set(argumentsOf(t)),
i=argumentsOf(n);if(i.some(l=>s.has(l)))return;const r=(l,u)=>l.some(({implied:f})=>f?.some(({target:d})=>u.includes(d)));
if(!o&&(r([...s],i)||r(i,[...s])))return;const a=isAlwaysOn(e,n)?n:i.find(l=>ownerOf(e,l)===e&&!isUsefulWhenOff(l));if(!a)
return;const c=quote(t.key);o||fail(placeOf(e,a),`it can never be used, because it conflicts with ${c}, which is require\
d`),fail(placeOf(e,o),`only one member may be on, and ${c} is required, so ${quote(a.key)} can never be used`)}function checkPassthroughs(e){
const{passthrough:t,arguments:n}=e,o=n.find(s=>s.passthrough&&s!==t&&isAlwaysOn(e,s)&&!s.variables&&!n.some(({implied:i})=>i?.
some(({target:r})=>r===s)));o&&fail(placeOf(e,t),`it takes the words after '--', so ${quote(o.key)}, the required 'passt\
hrough' of a command above, can never get them`)}function checkSpec(e){for(const t of allCommandsOf(compile(e)))defaultChainOf(
t),checkDeadEnds(t)}function defineSpec(e){return e}function defineCommand(e){return e}function defineOptions(e){return e}
function usageError(e,t,{command:n,tip:o}={}){const s=createError(commandAt(e,n),[{code:"custom",message:echoLines(t),...o&&
{tip:echoLines(o)}}]);return n===void 0&&setOrigin(s,{...originOf(s),unplacedIn:e}),s}function formatHelp(e,t={}){const n=commandAt(
e,t.command);return layOutHelp(n,!!t.summary,resolveLayout(t))}function formatUsage(e,t={}){const n=commandAt(e,t.command),
{usageLabel:o}=messagesOf(n),s=resolveLayout(t);return joinLines([layOutUsage(o,usageOf(n),s)],s)}function matchesOf(e){
const{argument:t,index:n,negated:o}=e,s=textsOf(e),{role:i,key:r}=t;return i==="option"?[{kind:i,key:r,index:n,texts:s,negated:o}]:
s.map((a,c)=>({kind:i,key:r,index:n+c,texts:[a],negated:o}))}function scanArgs(e,t){const n=match(e,compile(t,"scanArgs(\
args, spec)")),{entries:o,exit:s,faults:i,unknown:r,uses:a}=n;if(!s&&i.length>0)throw errorOf(n);const c=a.map(u=>u===s?
[]:matchesOf(u));for(const{command:u,index:f,usesBefore:d}of[...o].reverse()){const p=u.path.at(-1);c.splice(d,0,[{kind:"\
command",key:p,index:f,texts:[],negated:!1}])}c.push(r.map(({kind:u,index:f,text:d})=>({kind:u,key:"unknown",index:f,texts:[
d],negated:!1})));const l=c.flat().sort((u,f)=>u.index-f.index);return s?[...l,...matchesOf(s)]:l}function classifyWord(e){
return isDashed(e)?isLong(e)?e===END_OF_OPTIONS?"dashes":"long":firstDigit(e)===void 0?"cluster":"number":"plain"}var ListWord=class{index;kind;taken=!1;#t;#e;#n=1;#o;constructor(e,t,n){
this.index=t,this.kind=n?"plain":classifyWord(e),this.#t=e;const o=e.indexOf("=",2);this.#e=o<0?e.length:o}get text(){return this.#o?
`-${this.names().map(t=>t.slice(1)).join("")}${this.#t.slice(this.#e)}`:this.#t}firstName(){if(!(this.kind==="plain"||this.
kind==="dashes"))return this.kind==="long"?this.#t.slice(0,this.#e):this.#s(this.#n)}names(){if(this.kind==="long")return[
this.firstName()];const e=[];for(let t=this.#n;t<this.#e;t=letterEnd(this.#t,t))this.#i(t)||e.push(this.#s(t));return e}findName(e){
if(this.kind!=="cluster")return e.find(o=>o===this.firstName());let t,n=this.#e;for(const o of e){const s=this.#r(o);s<n&&
(t=o,n=s)}return t}valueAfterEquals(e){const t=this.#e;return t===this.#t.length?void 0:this.kind==="long"||this.#r(e)+e.
length-1===t?this.#t.slice(t+1):void 0}removeName(e){if(e===this.#t){this.taken=!0;return}const t=this.#r(e);for(this.#o??=
new Map,this.#o.set(e,t+1),this.kind="cluster";this.#n<this.#e&&this.#i(this.#n);)this.#n=letterEnd(this.#t,this.#n);this.
taken=this.#n===this.#e}#s(e){return`-${this.#t.slice(e,letterEnd(this.#t,e))}`}#i(e){return e<(this.#o?.get(this.#s(e))??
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
index:e},t,n,o){try{return o?o(t):t}catch(s){const i=`invalid value ${quote(t)}`+(n?` for ${quote(n)}`:"")+echoReason(s,
t);throw new ParseError([{code:"invalid-value",message:i,index:e}],{cause:s})}}var ArgList=class{#t;#e=new Map;constructor(e){
checkCommandLine(e);const t=e.indexOf(END_OF_OPTIONS);this.#t=e.map((n,o)=>new ListWord(n,o,t>=0&&o>t))}get words(){return Array.
from(this.#n(),({text:e})=>e)}has(...e){return this.#r(e)!==void 0}hasAll(...e){return e.every(t=>this.has(t))}get(...e){
const t=this.#a(e);if(t)return attachedValue(t.text,t.firstName().length)??this.#c(t)?.text}after(e){const{words:t}=this,
n=t.indexOf(e);return n<0?void 0:t.slice(n+1)}afterDashes(){const e=this.#o("dashes",({kind:t})=>t==="dashes");return e&&
Array.from(this.#n(e.index+1),({text:t})=>t)}startsWith(...e){const t=this.#n(this.#i()?.index??this.#t.length);return e.
every(n=>t.next().value?.text===n)}options(){return[...this.#n()].filter(isOptionWord).flatMap(e=>e.names())}definitions(){
const e=new Map;for(const{text:t}of[...this.#n()].filter(isOptionWord)){const n=attachedValue(t,nameEnd(t));n!==void 0&&
e.set(t.slice(0,nameEnd(t)),n)}return e}takeFlag(...e){const t=this.#r(e);if(!t)return!1;const n=t.findName(e),o=t.valueAfterEquals(
n);if(o!==void 0)throw unexpectedValue(t.index,n,o);return t.removeName(n),this.#s(t),!0}takeValue(e,t){return this.#u(e,
t,1)[0]}takeValues(e,t){return this.#u(e,t,1/0)}takeCommand(){const e=this.#i();return e&&isFreeWord(e)?this.takeFree():
void 0}takeFree(e){const t=this.#o("free",isFreeWord);if(t)return this.#l(n=>(n(t),convertWord(t,t.text,void 0,e)))}finish(){
const e=this.#o("option",isOptionWord);if(e)throw unknownOption(e.index,e.firstName());return[...this.#n()].filter(isFreeWord).
map(({text:t})=>t)}*#n(e=0){for(let t=e;t<this.#t.length;t++)this.#t[t].taken||(yield this.#t[t])}#o(e,t){const n=this.#e.
get(e)??{test:t,from:0};for(this.#e.set(e,n);n.from<this.#t.length;n.from++){const o=this.#t[n.from];if(!o.taken&&t(o))return o}}#s(e){
if(!e.taken)for(const t of this.#e.values())t.from>e.index&&t.test(e)&&(t.from=e.index)}#i(){return this.#o("first",()=>!0)}#r(e){
return this.#o(`flag ${JSON.stringify(checkNames(e))}`,t=>t.findName(e)!==void 0)}#a(e){return this.#o(`value ${JSON.stringify(
checkNames(e))}`,t=>e.includes(t.firstName()??""))}#c({index:e}){const t=this.#n(e+1).next().value;return t?.kind==="das\
hes"?void 0:t}#l(e){const t=[];try{return e(n=>{n.taken=!0,t.push(n)})}catch(n){for(const o of t)o.taken=!1,this.#s(o);throw n}}#u(e,t,n){
const o=[e].flat();return this.#l(s=>{const i=[];for(;i.length<n;){const r=this.#a(o);if(!r)break;const a=r.firstName(),
c=attachedValue(r.text,a.length),l=c===void 0?this.#c(r):r;if(!l)throw missingValue(r.index,a);s(r),s(l),i.push(convertWord(
l,c??l.text,a,t))}return i})}};function spellToken({kind:e,text:t}){return(e==="long"?"--":"-")+t}var Lexer=class{#t;#e=0;#n="\
between";#o=0;#s;#i=!1;constructor(e){checkCommandLine(e),this.#t=e}next(){if(this.#n==="inside"){const t=this.#t[this.#e-
1];if(!hasEquals(t,this.#o))return this.#r(t,this.#o);const n=this.#l();throw this.#n="between",n}if(this.#s=void 0,this.#e===
this.#t.length)return;const e=this.#t[this.#e++];return this.#n==="options-ended"||!isDashed(e)?{kind:"value",text:e}:isLong(
e)?e!==END_OF_OPTIONS?this.#a("long",e,2,nameEnd(e)):(this.#n="options-ended",this.next()):this.#r(e,1)}value(){const e=this.
optionalValue();if(e!==void 0)return e;if(this.#e===this.#t.length)throw this.#c();return this.#t[this.#e++]}optionalValue(){
if(this.#n==="inside")return this.#n="between",attachedValue(this.#t[this.#e-1],this.#o)}values(){const e=this.#t,t=this.#n===
"inside",n=t?[this.value()]:[];if(t&&hasEquals(e[this.#e-1],this.#o))return n;for(;this.#e<e.length&&(this.#n==="options\
-ended"||!isDashed(e[this.#e]));)n.push(e[this.#e++]);if(n.length===0)throw this.#c();return n}peek(){return this.#n==="\
inside"?void 0:this.#t[this.#e]}rest(){if(this.#n==="inside"){if(!this.#i)throw this.#i=!0,this.#l();this.#n="between"}const e=this.#t.
slice(this.#e);return this.#e=this.#t.length,e}unexpected(e){return e.kind==="value"?unexpectedArgument(this.#e-1,e.text):
unknownOption(this.#e-1,spellToken(e))}*[Symbol.iterator](){for(let e=this.next();e;e=this.next())yield e}#r(e,t){return this.#a(
"short",e,t,letterEnd(e,t))}#a(e,t,n,o){return this.#n=o<t.length?"inside":"between",this.#o=o,this.#i=!1,this.#s={kind:e,
text:t.slice(n,o)}}#c(){const e=this.#s&&spellToken(this.#s);return missingValue(Math.max(this.#e-1,0),e)}#l(){const e=this.#e-
1,t=attachedValue(this.#t[e],this.#o);return unexpectedValue(e,spellToken(this.#s),t)}};function numberTextOf({kind:e,type:t},n){
if(!(t===Number&&Number.isNaN(n)))return e!=="number"||Math.abs(n)<=Number.MAX_SAFE_INTEGER?Object.is(n,-0)?"-0":String(
n):Number.isFinite(n)?n.toExponential():void 0}function itemTextOf(e,t){if(!(findValueProblem(e,t)||t===void 0)&&!(t===null&&
e.default===null)&&!(t===!1&&e.canBeNegated&&isConverted(e)))try{if(e.format)return e.format(t);if(typeof t=="number")return numberTextOf(
e,t);const n=String(t);return(typeof t=="object"?n.includes("[object "):typeof t=="function"||typeof t=="symbol")?void 0:
n}catch{return}}function hasSameContents(e,t,n,o=8){if(Object.is(e,t))return!0;if(!(e instanceof Object&&t instanceof Object)||
e.constructor!==t.constructor)return!1;const[s,i]=[e,t].map(r=>r instanceof Set||r instanceof Map?[r.size,...r]:r instanceof
Date?[r.getTime()]:Object.entries(r).flat());return s.length+i.length===0?n||isEqual(e,t):o===0?n:s.length===i.length&&s.
every((r,a)=>hasSameContents(r,i[a],n,o-1))}function isSameItem(e,t,n){if(!isConverted(e))return e.kind==="number"?Object.
is(t,n):t===n;const o=itemTextOf(e,t);return o===void 0?hasSameContents(t,n,!1):o===itemTextOf(e,n)}function isSameValue(e,t,n){
if(isEqual(t,n))return!0;const o=itemsOf(e,t),s=itemsOf(e,n);if(!o||o.length!==s?.length)return!1;const i=r=>r.map(a=>a.
length);return o.every((r,a)=>isSameItem(e,r,s[a]))&&(e.shape!=="tuples"||isEqual(i(t),i(n)))&&(!e.map||isEqual(Object.keys(
t),Object.keys(n)))}function canStandFor(e,t,n){return isSameValue(e,t,n)&&(!isConverted(e)||hasSameContents(itemsOf(e,t)??
t,itemsOf(e,n)??n,!0))}var MISREAD="its words would be read as something else",BREAKS_A_RULE="the rules do not allow the\
se values";function replaceCallbacks(e,t){if(typeof e.default=="function"&&(e.default=()=>t?.fallback),!isConverted(e))return;
const n=itemsOf(e,t?.value)??[],o=new Map(n.map(s=>[itemTextOf(e,s),s]));e.kind="converter",e.type=s=>o.has(s)?o.get(s):
Symbol()}function assumeNonCliOptions(e,{command:t,given:n,wanted:o},s){const i=t.groups.flatMap(({key:r})=>n[r]);applySource(
e,r=>{for(const a of e.command.arguments.filter(c=>!allowsCli(c))){const{key:c,id:l}=a,{value:u,isDefault:f=!0,implied:d}=o.
get(c)??{};if(f&&!i.includes(c)||(s?d:d==="surely"))continue;const p=u===!1||isEqual(u,negatedValue(a)),h=createUse(a,"e\
nv",[],p);r.override(h)||(e.given[l]=h,e.values[c]=u)}})}function mayBeSetElsewhere(e,{given:t},n){return"wanted"in e&&!e.
off&&argumentsOf(e.wanted).some(o=>!allowsCli(o)&&!(n&&Object.hasOwn(t,o.key)))}function keyOfFault(e){return"wanted"in e?
e.wanted.key:"uses"in e?e.uses[1].argument.key:"use"in e?e.use.argument.key:"command"}function createLineChecker(e,t,n){
const{command:o,given:s,wanted:i,unknown:r}=t,a=compile({...e}),c=new Set;return l=>{const u=match(l,a);for(const g of u.
command.arguments)c.has(g)||(replaceCallbacks(g,i.get(g.key)),c.add(g));const f=convert(u);applyImplications(f,u.uses),f.
command.nonCliOptions&&assumeNonCliOptions(f,t,n),checkRules(f),completeValues(f);const{values:d,faults:p}=f,h=[];for(const[
g,{argument:$,value:y,fallback:v}]of i){const b=Object.hasOwn(d,g)?d[g]:v;isSameValue($,y,b)||h.push(g)}for(const{switchUse:g}of findSwitchWords(
u))h.push(g.argument.key);isEqual(u.unknown.map(({text:g})=>g),r)||h.push("unknown"),(u.exit||!isEqual(u.command.path,o.
path))&&h.push("command");const m=o.groups.map(({key:g})=>g).filter(g=>Object.hasOwn(s,g)&&!isEqual(d[g],s[g])).concat(p.
filter(g=>!mayBeSetElsewhere(g,t,n)).map(keyOfFault));return[...h.map(g=>[g,MISREAD]),...m.map(g=>[g,BREAKS_A_RULE])]}}function joinItems([
e="",...t],n){const o=[e];let s=e;for(const i of t){const r=(s+n).indexOf(n)<s.length||isEqual(o,["-"])&&(i||t.length>1);
o.push(r?i:o.pop()+n+i),s=i}return o}function divideWords(e,t,n){const{maxValues:o,delimiter:s}=t,{dropsEquals:i,takesAnyWord:r}=mainSpellingOf(
e,findNamed(e,t.key));if(t.minValues<=1&&i||o===1)return n.map(f=>[f]);const c=r&&o<MAX_WORDS?o:t.minValues||1;if(s)return n.
map(f=>[f,...Array(c-1).fill("")]);const l=[];for(const f of n)l.length>0&&(r||isValueLike(e,f))?l.at(-1).push(f):l.push(
[f]);const u=[];for(const f of l)for(let d=Math.ceil(f.length/o)-1;d>=0;d--){const p=Math.max(c,f.length-d*o);u.push(f.splice(
0,p))}return u}function textUses(e,t,n){const{role:o,multiple:s,map:i,implicit:r,delimiter:a}=t,c=i?Object.keys(n??{}):[],
l=itemsOf(t,n)?.map((d,p)=>{if(i&&r!==void 0&&isEqual(d,r))return c[p];const h=itemTextOf(t,d);return i&&h!==void 0?`${c[p]}\
=${h}`:h});if(!l?.every(d=>d!==void 0))return;if(t.terminator&&s){const d=[];let p=0;for(const{length:h}of n)d.push(l.slice(
p,p+h)),p+=h;return d}const u=a?joinItems(l,a):l;return o==="option"&&(s||i)&&u.length>0?divideWords(e,t,u):[u]}function bareUses(e,t,n){
if(isEqual(n,t.implicit))return[[]];const o=[t.implicit].flat(),s=t.multiple&&Array.isArray(n)?n:[],i=[[]];for(let a=0;a<
s.length&&o.length>0;){const c=isEqual(s.slice(a,a+o.length),o);c?i.push([]):i.at(-1).push(s[a]),a+=c?o.length:1}if(i.length===
1)return textUses(e,t,n);const r=i.map(a=>a.length?textUses(e,t,a):[]);if(!r.includes(void 0))return r.flatMap((a,c)=>c===
0?a:[[],...a])}function readItem({type:e},t){if(t===void 0)return[];const n=tryParseArgs([`--it=${t}`],{options:{it:{type:e}}});
return n.kind==="values"?[n.values.it]:[]}function usesFor(e,t,n){const{kind:o,role:s,implicit:i,attached:r,format:a,delimiter:c}=t,
l=[];o==="boolean"&&n===!0&&l.push([[]]);const u=hasOptionalValue(t);u&&l.push(bareUses(e,t,n));const f=p=>readItem(t,itemTextOf(
t,p)).some(h=>typeof h==typeof p&&isSameItem(t,h,p)),d=itemsOf(t,i)??[i];if(!u||!r&&d.every(f)){const p=textUses(e,t,n);
l.push(p),p&&s==="positional"&&c&&l.push([["",...p[0]]])}return n===!1&&t.formWords?.includes("false")&&l.push([["false"]]),
a&&!isConverted(t)&&l.push(...usesFor(e,{...t,format:void 0},n)),l.filter(p=>p!==void 0)}function losingUses(e){const{choiceList:t,
min:n,max:o,map:s,minValues:i,maxValues:r}=e,a=`${t?.[0]??(isInBounds(e,1)?1:o??n)}`;return readItem(e,a).length===0?[]:
[i,r<MAX_WORDS?r:i].map(c=>[Array(c||1).fill(s?`key=${a}`:a)])}var MAX_CLUSTER=1e6;function wordsOfUse(e,t,n){const[o,...s]=n,
{option:i}=t[0],r=i.terminator?[i.terminator]:[],a=t.filter(({role:c})=>c==="name");return[...n.length===1?a.map(c=>[`${spell(
c)}=${o}`]):[],...a.map(c=>[spell(c),...n,...r]),...a.filter(({long:c})=>!c).map(c=>[spell(c)+o,...s,...r]),...i.dashNumber?
[[`-${o}`]]:[]].find(c=>{const{uses:[l],faults:u}=match(c,e);return l?.argument.key===i.key&&u.length===0&&isEqual(textsOf(
l),n)})}function*formsOfOption(e,{argument:t,value:n,fallback:o},s){const i=findNamed(e,t.key),r=[...spellingsOf(e.spellings,
i)].sort((u,f)=>Number(f.long)-Number(u.long));if(r.length===0)return;const a=negationOf(e.spellings,i);a&&isEqual(n,negatedValue(
t))&&(yield[a]);for(const u of s){const f=u.map(d=>wordsOfUse(e,r,d));f.includes(void 0)||(yield f.flat())}const c=r.find(
u=>!u.long&&u.role==="name"&&t.kind==="count"),l=c?Number(n)-Number(o??0):0;l>0&&l<=MAX_CLUSTER&&(yield[`-${c.name.repeat(
l)}`])}function formsOf(e,t,n){const{argument:o,value:s}=t,i=o.passthrough?[END_OF_OPTIONS]:[],r=n?losingUses(o):[],a=e.
flatMap(c=>{const l=[...usesFor(c,o,s),...r];return o.role==="option"?[...formsOfOption(c,t,l)]:l.map(u=>[...i,...u.flat()])});
return[...new Map(a.map(c=>[JSON.stringify(c),c])).values()]}function cannotWrite(e,t){throw new RangeError(`${quote(e)}\
 cannot be written: ${t}`)}function withoutMissing(e,t){const n=o=>o&&o.role!=="group"&&(o.default!==void 0||isCollected(
o));return Object.fromEntries(Object.entries(t).filter(([o,s])=>s!==void 0||!n(findNamed(e,o))))}function checkLength(e,t){
let n=t.length;for(const{argument:o,value:s,isDefault:i,implied:r}of e.values())i||r||o.delimiter||o.implicit!==void 0||
o.maxValues===0||(n+=itemsOf(o,s)?.length??0,n>MAX_WORDS&&cannotWrite(o.key,`a command line has at most ${MAX_WORDS} wor\
ds`))}function wantedOf(e,t){const n=createParse(e),o=new Map;for(const s of e.arguments){if(s.shape==="exit")continue;let i;
try{i=defaultOf(n,s)}catch{}const{key:r}=s,a=Object.hasOwn(t,r)?t[r]:i;s.map&&a instanceof Map&&cannotWrite(r,"it must b\
e a plain object");const c=canStandFor(s,a,i);o.set(r,{argument:s,fallback:i,value:a,isDefault:c})}for(const{argument:s,
value:i,isDefault:r}of o.values()){const a=Object.hasOwn(t,s.key)&&!r&&!isEqual(i,negatedValue(s));for(const{target:c,value:l}of s.
implied??[]){const u=o.get(c.key);a&&!Object.hasOwn(t,c.key)&&(u.value=l,u.isDefault=canStandFor(c,l,u.fallback)),canStandFor(
c,u.value,l)&&(u.implied=a?"surely":u.implied??"possibly")}}return o}function targetOf(e,t){const n=commandAt(e).commandKeys&&
`${t.command??""}`,o=lastDefaultOf(commandAt(e,n));requiresCommand(o)&&cannotWrite("command","it is incomplete");const s=withoutMissing(
o,t);for(const[a,c]of Object.entries(s))c!==void 0&&!Object.hasOwn(o.emptyResult,a)&&cannotWrite(a,"this command has no \
such key");const i=findNamed(o,"unknown")?[]:s.unknown??[];(!Array.isArray(i)||i.some(a=>typeof a!="string"))&&cannotWrite(
"unknown","it must be a list of words");const r=wantedOf(o,s);return checkLength(r,i),{command:o,given:s,wanted:r,unknown:i}}
function argumentPart(e,t,n){const{argument:o,isDefault:s,implied:i}=t,{key:r}=o,{groups:a,withRules:c}=e.command,l=a.filter(
y=>argumentsOf(y).includes(o)),u=c.filter(y=>y.requiredUnless?.includes(r)),f=[...l,...u].map(y=>y.key);f.push(...Object.
keys(o.implies??{})),i!=="surely"&&f.push(r);const d=s&&l.some(y=>y.lastWins);let p;const h=()=>p??=formsOf(n,t,d),m=!s&&
!i,g=!s&&i!=="surely"&&h().length>0;m&&!g&&cannotWrite(r,"no words give its value");const $=!m||o.refusesRepeat&&e.unknown.
length>0;return{affects:f,forms:h,usual:g,optional:$}}function checkPositionalsInOrder(e,t){let n;for(const[o,s]of e.entries()){
const{optional:i,forms:r}=t[o];n&&!i&&!s.required&&cannotWrite(s.key,`${quote(n.key)} stands before it, and would take i\
ts words`),!(o===e.length-1)&&!r().some(c=>c.length>=s.maxValues)&&(n??=s)}}function splitUnknown(e){const t=Math.max(e.
map(isDashed).lastIndexOf(!1)+1,1);return[e.slice(0,1),e.slice(1,t),e.slice(t)].filter(n=>n.length>0)}function unknownPart(e,t){
const n=t.flatMap(({spellings:i})=>i.all).filter(({long:i,takesRest:r})=>!i&&!r),o=[...new Set(["-",...n.map(i=>spell(i))])].
map(i=>e.map(r=>isDashed(r)?i+r.slice(1):r));return{affects:["unknown"],forms:()=>o,usual:!0,optional:!1}}function partsOf(e){
const{command:t,wanted:n,unknown:o}=e,s=ancestorsOf(t),i=s.filter(l=>l.collectsUnknown).flatMap(defaultChainOf),r=s.filter(
({path:l})=>i.some(u=>isEqual(u.path,l))).pop(),a=[],c=[];for(const[l,u]of s.entries()){const{parent:f,path:d,positionals:p}=u;
if(f){const v=()=>[d.slice(-1)],b=f.defaultCommand===d.at(-1);a.push({affects:["command"],forms:v,usual:!0,optional:b})}
const h=s.slice(l).flatMap(defaultChainOf),m=({id:v})=>[...h,...s.slice(0,l).filter(b=>v<b.arguments.length)],g=[];for(const v of u.
ownArguments){if(v.shape==="exit"||!allowsCli(v)||replacementOf(t,v)!==v)continue;const b=argumentPart(e,n.get(v.key),m(
v));v.role==="option"?a.push(b):(v.passthrough?c:g).push(b)}checkPositionalsInOrder(p,g);const $=[...p.map(({key:v})=>v),
"unknown"],y=()=>[[END_OF_OPTIONS]];a.push({affects:$,forms:y,usual:!1,optional:!0},...g);for(const v of u===r?splitUnknown(
o):[])a.push(unknownPart(v,s.flatMap(defaultChainOf)))}return[...a,...c]}var MAX_TRIES=2e4,TRIES_PER_EDIT=.1,WORDS_PER_TRY=200,
MAX_TRIES_PER_LINE=20,BROKEN_RULE_FACTOR=10,DETOUR_COST=3;function*editsOf(e,t,n){const o=[...e.keys()],i=[o.filter(r=>e[r].
affects.includes(n)),o].flatMap(r=>[{chosen:r,moves:!1},{chosen:r,moves:!0}]);for(const{chosen:r,moves:a}of i)for(const c of r){
const l=t.filter(([d])=>d!==c),u=t.findIndex(([d])=>d===c);u>=0&&e[c].optional&&(yield l);const f=u>=0?u:l.filter(([d])=>d<
c).length;for(let d=0;d<=(a?l.length:0);d++){const p=(f+d)%(l.length+1);for(const h of e[c].forms().keys())yield[...l.slice(
0,p),[c,h],...l.slice(p)]}}}function searchForLine(e,t){const n=f=>f.flatMap(([d,p])=>e[d].forms()[p]),o=f=>{const d=f.filter(
([p])=>!e[p].usual).map(p=>f.filter(h=>h!==p)).find(p=>t(n(p)).length===0);return d?o(d):f},s=e.flatMap((f,d)=>f.usual?[
[d,0]]:[]),a=[[{edits:[s,s.filter(([f])=>!e[f].optional)].values(),line:[],mismatches:1/0,detours:0}]],c=new Set,l=new Map;
let u;for(let f=0;f<MAX_TRIES;f+=TRIES_PER_EDIT){const d=a.find(x=>x?.length),p=d?.shift();if(!p)break;const{done:h,value:m}=p.
edits.next();if(h||d.push(p),h||c.has(`${m}`))continue;c.add(`${m}`);const g=n(m),$=t(g);if($.length===0)return n(o(m));
(!u||$.length<u.length)&&(u=$,f=0);const y=Math.min(1+g.length/WORDS_PER_TRY,MAX_TRIES_PER_LINE);f+=u[0][1]===BREAKS_A_RULE?
BROKEN_RULE_FACTOR*y:y;const v=$.map(([x])=>x),b=(l.get(`${v}`)??0)+1;l.set(`${v}`,b);const O=m.length>p.line.length&&b===
1?1:0,w=$.length,k=p.detours+(w<p.mismatches+O?0:1),E=w+DETOUR_COST*k+Math.round(Math.log2(b)),S=editsOf(e,m,v[0]);a[E]??=
[],a[E].unshift({edits:S,line:m,mismatches:w,detours:k})}cannotWrite(...u[0])}function toArgs(e,t){const n=targetOf(t,e),
o=partsOf(n);try{return searchForLine(o,createLineChecker(t,n,!0))}catch(s){if(!(s instanceof RangeError&&n.command.nonCliOptions))
throw s;return searchForLine(o,createLineChecker(t,n,!1))}}async function complete(e,t){const{entries:n,paths:o}=await offerFor(
e,t,"prefix"),s=n.map(({value:i,description:r})=>r?{value:i,description:r}:{value:i});return o?{candidates:s,paths:o}:{candidates:s}}
function withoutUndefined(e){const t=Object.entries(e).filter(([,n])=>n!==void 0);return Object.fromEntries(t)}function toJson(e,t=[]){
if(e===null||typeof e=="boolean")return e;if(typeof e=="string"||typeof e=="bigint")return`${e}`;if(typeof e=="number")return Number.
isFinite(e)?e+0:void 0;const n=Array.isArray(e);if(!(n||isPlainObject(e))||t.includes(e))return;const o=(n?[...e.keys()]:
Object.keys(e)).map(s=>{const i=Object.getOwnPropertyDescriptor(e,s)?.value;return[s,toJson(i,[...t,e])]});if(!o.some(([
,s])=>s===void 0))return n?o.map(([,s])=>s):Object.fromEntries(o)}function describeSpec(e,t={}){return{format:1,...describeCommand(
commandAt(e,t.command))}}function shownKeys(e,t=[]){return t.filter(n=>isShown(findNamed(e,n)))}function publicValue(e,t){
return(e.role==="group"?e.members.some(o=>!isShown(o)&&[t].flat().includes(o.key)):e.secret)||!isShown(e)?void 0:toJson(
t)}function describeConditions(e,{requiredIf:t}){const n=Object.entries(t??{}).map(([o,s])=>[o,publicValue(findNamed(e,o),
s)]);return t&&n.every(([,o])=>o!==void 0)?Object.fromEntries(n):void 0}function describeArgument(e,t){const{secret:n,choices:o,
choiceList:s,complete:i,maxValues:r,extensions:a}=t,[c,...l]=t.variables??[],u=!isWaived(e,t),f=u?shownKeys(e,t.requiredUnless):
[],d=isRecord(o)?o:void 0,p=h=>toJson(h);return withoutUndefined({type:t.kind,required:u&&!!t.required,default:n?void 0:
toJson(t.default),computedDefault:typeof t.default=="function"||void 0,defaultText:t.defaultText,choices:n?void 0:s?.map(
h=>({value:toJson(h)??`${h}`,...d?.[h]?{description:d[h]}:{}})),choiceAliases:n?void 0:t.choiceAliases&&{...t.choiceAliases},
ignoreCase:!!t.ignoreCase,min:p(t.min),max:p(t.max),multiple:!!(t.multiple||t.passthrough),arity:[t.minValues+0,r===MAX_WORDS?
null:r],delimiter:t.delimiter,env:c,envAliases:l,cliOnly:t.cliOnly||void 0,configurable:t.configurable===!1&&!t.cliOnly?
!1:void 0,secret:!!n,requires:shownKeys(e,t.requires),conflicts:shownKeys(e,t.conflicts),requiredUnless:f.length>0?f:void 0,
requiredIf:u?describeConditions(e,t):void 0,implies:Object.fromEntries((t.implied??[]).flatMap(({target:h,value:m})=>{const g=publicValue(
h,m);return g===void 0?[]:[[h.key,g]]})),description:descriptionOf(e,t)||void 0,valueName:r>0?valueNameOf(e,t):void 0,heading:t.
heading,deprecated:t.deprecated,complete:typeof i=="function"?"function":i,extensions:a&&[...a]})}function waysToType(e,t){
const n=spell(e,t);return e.long&&e.dashes==="-"?[n,`-${n}`]:[n]}function describeOption(e,t){const n=spellingsOf(e.spellings,
t),o=n.filter(c=>c.role==="name"),s=n.find(c=>c.role==="negation"),i=o.find(c=>!c.long),r=o.find(c=>c.long),a=o.filter(c=>hasNegation(
e.spellings,c));return withoutUndefined({short:i?.name,long:allowsCli(t)?r?.name:t.long||void 0,aliases:allowsCli(t)?o.filter(
c=>c!==i&&c!==r).map(c=>c.name):[...t.aliases??[]],spellings:[...o.flatMap(c=>waysToType(c,!1)),...a.flatMap(c=>waysToType(
c,!0)),...s?[spell(s)]:[]],negatedShort:s?.name,dashNumber:n.some(c=>c.role==="number")||void 0,...describeArgument(e,t),
negatable:a.length>0,map:!!t.map,implicit:t.secret?void 0:toJson(t.implicit),attached:!!t.attached,hyphenValues:t.maxValues>
0&&!!n[0]?.takesAnyWord,requireEquals:t.requireEquals||void 0,terminator:t.terminator,cli:allowsCli(t)?void 0:!1,global:!!t.
global,inherited:isInherited(e,t),builtIn:isBuiltIn(t)})}function describeOptions(e){const t=new Map,n=e.arguments.filter(
o=>!allowsCli(o));for(const o of[...n,...spellingsByOption(e.spellings).keys()]){if(o.hidden)continue;let{key:s}=o;for(;t.
has(s);)s=`--${s}`;t.set(s,describeOption(e,o))}return Object.fromEntries(t)}function describeGroup(e,t){const{members:n,
required:o,multiple:s,together:i,lastWins:r}=t;return{members:n.filter(isShown).map(({key:a})=>a),required:o,multiple:s,
together:i,lastWins:r,requires:shownKeys(e,t.requires),conflicts:shownKeys(e,t.conflicts)}}function describeCommand(e){const{
spec:t,path:n,parent:o}=e,s=shownCommands(e),i=e.ownArguments.filter(a=>a.role==="positional"&&!a.hidden),r=e.groups.slice(
o?.groups.length).filter(isShown);return withoutUndefined({name:n.at(-1)??programNameOf(e),command:n.join(" "),usage:usageOf(
e),version:e.version,description:t.description,epilog:t.epilog,examples:(t.examples??[]).map(({command:a,description:c})=>c?
{command:a,description:c}:{command:a}),aliases:[...t.aliases??[]],heading:t.heading,deprecated:t.deprecated,standalone:!!t.
standalone,defaultCommand:s.find(a=>a===e.defaultCommand),commandRequired:requiresCommand(e),stopEarly:e.stopEarly,unknown:t.
unknown,repeats:e.refusesRepeats?"error":"last",syntax:e.gnu?"gnu":void 0,singleDash:e.singleDash||void 0,booleanWords:e.
booleanWords||void 0,help:e.builtInHelp,envPrefix:e.envPrefix,configurable:e.configurable?void 0:!1,options:describeOptions(
e),positionals:Object.fromEntries(i.map(a=>[a.key,{...describeArgument(e,a),passthrough:!!a.passthrough,...a.hyphenValues&&
{hyphenValues:!0}}])),groups:Object.fromEntries(r.map(a=>[a.key,describeGroup(e,a)])),commands:Object.fromEntries(s.map(
a=>[a,describeCommand(childOf(e,a))]))})}function createSchema(e){return withoutUndefined(e)}function patternFor(e){return`\
^(?:${e.map(n=>n.replace(/[\\^$.*+?()[\]{}|]/g,"\\$&")).join("|")})$`}function enumOf(e){const t=e.map(n=>n===null?"null":
typeof n);return{type:typeKeyword(t),enum:[...new Set(e)]}}function typeKeyword(e){const t=[...new Set(e)],n=t.filter(o=>o!==
"integer"||!t.includes("number"));return n.length===1?n[0]:n}function valuesOf(e){return e.enum?e.enum:e.type==="null"?[
null]:e.type==="boolean"?[!0,!1]:void 0}function unionOf(e){const t=[...new Map(e.map(l=>[JSON.stringify(l),l])).values()],
n=t.flatMap(l=>l.type),o=typeKeyword(n),s=t.some(l=>l.enum);if(!s&&[o].flat().length===n.length)return Object.assign({},
...t,{type:o});const i=t.flatMap(l=>valuesOf(l)??[]),r=t.filter(l=>!valuesOf(l));if(r.length===0)return enumOf(i);const[
a,...c]=i.length>0&&valuesOf(t[0])?[enumOf(i),...r]:t;return createSchema({type:o,examples:s?[...new Set(i)]:void 0,if:c.
length===1?c[0]:{anyOf:c},else:a})}function explanationOf({description:e,deprecated:t},n=[]){const o=t!==void 0&&english().
deprecatedNote({advice:t}),s=Object.entries(isRecord(n)?n:{}).map(([i,r])=>`- ${showText(i)}${r&&`: ${oneLine(r)}`}`);return[
e?.trim(),...bracketNotes([o]),s.join(`
`)].filter(Boolean).join(`

`)||void 0}function boundsOf({kind:e,min:t=-1/0,max:n=1/0}){const o=e==="number"?1/0:Number.MAX_SAFE_INTEGER;return createSchema(
{minimum:toJson(Math.max(Number(t),e==="count"?0:-o)),maximum:toJson(Math.min(Number(n),o))})}function choiceForms(e){const{
choiceList:t,choiceAliases:n={}}=e,o=t.filter(r=>toJson(r)!==void 0&&isInBounds(e,r)),s=Object.keys(n),i=o.length>0?[enumOf(
o)]:[];return s.length>0?[...i,{type:"string",pattern:patternFor(s)}]:i}function itemForms(e){const{kind:t,choiceList:n,
secret:o,min:s,max:i}=e;if(isConverted(e))return["string","number","boolean"].map(a=>({type:a}));if(n&&!o)return choiceForms(
e);if(t==="string"||t==="boolean")return[{type:t}];const r={type:t==="number"?t:"integer",...boundsOf(e)};return t==="bi\
gint"&&(s??i)===void 0?[r,{type:"string",pattern:"^-?[0-9]+$",maxLength:MAX_BIGINT_LENGTH}]:[r]}function valueForms(e,t){
const{shape:n,arity:o,multiple:s,minValues:i,maxValues:r}=e;if(n==="single")return t;const a=t.length>0&&unionOf(t);if(n===
"map")return[{type:"object",propertyNames:{minLength:1},additionalProperties:a}];if(!o)return[{type:"array",items:a},...t];
const c=r<MAX_WORDS&&!(s&&n==="list"),l=createSchema({type:"array",items:a,minItems:i,maxItems:c?r:void 0});return[l,...s?
[{type:"array",...n==="tuples"?{items:l}:{maxItems:0}}]:[],...i<=1?t:[]]}function publicDefaultOf(e){const{default:t,secret:n,
kind:o}=e;if(!n)return o!=="bigint"?toJson(t):typeof t=="bigint"&&Number.isSafeInteger(Number(t))?Number(t):void 0}function formsOfValue(e){
const{kind:t,implicit:n,canBeNegated:o,min:s=0}=e,i=n===void 0?[]:[enumOf([!0])],r=o&&t!=="boolean"&&!(t==="count"&&s>0);
return[...valueForms(e,[...itemForms(e),...i]),...r?[enumOf([!1])]:[],{type:"null"}]}function annotationsOf(e){const[t]=e;
if(!t)return{};const n=publicDefaultOf(t);return createSchema({description:explanationOf(t,t.secret?[]:t.choices),default:e.
every(o=>isEqual(publicDefaultOf(o),n))?n:void 0})}function isInHiddenCommand(e){return ancestorsOf(e).some(({parent:t,spec:n,
path:o})=>t&&n.hidden&&t.defaultCommand!==o.at(-1))}function isListed(e){return!e.spec.hidden&&!isInHiddenCommand(e)}function styledNameOf({
role:e,key:t,long:n},o){if(!o)return t;const s=e==="option"?n||t:kebabCase(t);return o==="snake"?snakeCase(s):s}function shownArgumentsOf(e,t,n){
const o=configTableOf(e,t),s=new Map;for(const i of declaredAlong(e)){const r=findNamed(e,i.key);if(r.hidden||isInHiddenCommand(
ownerOf(e,r)))continue;const a=[styledNameOf(r,n),...allNamesOf(i)].find(c=>o.get(c)?.argument===r);a!==void 0&&s.set(r,
a)}return new Map([...s].map(([i,r])=>[r,i]))}function offeredArgumentsOf(e,t,n){const o=lastDefaultOf(e),s=shownArgumentsOf(
o,t,n),i=new Map;for(const r of endsOf(e))for(const[a,c]of shownArgumentsOf(r,t,n)){const l=i.get(a);l?l!==c&&!s.has(a)&&
s.set(a,l):i.set(a,c)}return s}function offeredSectionName(e,t,n){const o=snakeCase(t);return n==="snake"&&findCommandKey(
e,o)===t?o:t}function commandOfSection(e,{path:t}){return t.reduce(childOf,e)}function usefulKeysOf(e,{section:t,prefix:n}){
const o=[...configTableOf(e,t).keys()].filter(i=>i.startsWith(n)).map(i=>i.slice(n.length)),s=n?void 0:e.path[t.path.length];
return[...o,...o.flatMap(prefixesOf),...s===void 0?[]:[s,snakeCase(s)]]}function addMeaning(e,t,{argument:n,readings:o}){
n&&e.targets.set(n,ownerOf(t,n));for(const s of o)e.readings.some(({section:r,prefix:a})=>r===s.section&&a===s.prefix)||
e.readings.push(s)}function markOffers(e,t,{section:n,prefix:o},s){for(const[i,r]of offeredArgumentsOf(t,n,s)){const a=i.
startsWith(o)&&e.get(i.slice(o.length));!a||!a.targets.has(r)||(a.isOffered=!0,a.targets=new Map([[r,a.targets.get(r)],...a.
targets]))}for(const i of o?[]:Object.keys(t.spec.commands??{})){const r=e.get(offeredSectionName(n,i,s));r?.readings.some(
a=>!a.prefix)&&(r.isOffered||=isListed(childOf(t,i)))}}function objectKeysOf(e,t,n){const o=new Map,s=t.some(({prefix:i})=>!i);
for(const i of t){const r=commandOfSection(e,i.section);for(const a of endsOf(r))for(const c of usefulKeysOf(a,i)){const l=meaningOf(
a,i,c);!l.argument&&l.readings.length===0||(o.has(c)||o.set(c,{targets:new Map,readings:[],isOffered:!1}),addMeaning(o.get(
c),a,l))}(!i.prefix||!s)&&markOffers(o,r,i,n)}return o}function configSchema(e,t={}){const{keys:n}=t;if(n!==void 0&&n!==
"kebab"&&n!=="snake")throw new RangeError(`'keys' must be "kebab" or "snake", not ${quote(String(n))}`);const o={root:compile(
e),style:n,definitions:new Map,references:new Map},s=rootSectionOf(e),i=objectSchema(o,[{section:s,prefix:""}]);return createSchema(
{$schema:"http://json-schema.org/draft-07/schema#",title:e.name,...i,type:["object","null"],properties:{$schema:{type:"s\
tring"},...i.properties},definitions:Object.fromEntries(o.definitions)})}function refer({definitions:e,references:t},n,o,s){
if(!t.has(n)){const i=s();let r=o.join(".").replace(/[^\w.-]/g,"_");e.has(r)&&(r+=`:${e.size}`),e.set(r,i),t.set(n,{$ref:`\
#/definitions/${r}`})}return{...t.get(n)}}function objectSchema(e,t){const n=[],o=new Map;for(const[s,i]of objectKeysOf(
e.root,t,e.style)){const r=keySchema(e,i);i.isOffered?n.push([s,r]):addTo(o,JSON.stringify(r),s)}return{type:"object",properties:Object.
fromEntries(n),patternProperties:Object.fromEntries([...o].map(([s,i])=>[patternFor(i),JSON.parse(s)])),additionalProperties:!1}}
function keySchema(e,t){const n=[...[...t.targets].map(([{key:s},{path:i}])=>[...i,s]),...t.readings.map(({section:s,prefix:i})=>[
...s.path,i])],o=JSON.stringify([t.targets.size,n]);return refer(e,o,n[0],()=>createKeySchema(e,t))}function createKeySchema(e,{
targets:t,readings:n}){const o=[...t.keys()].flatMap(formsOfValue);n.length>0&&o.push(objectSchema(e,n),{type:"null"});const s=[
...t].filter(([{hidden:c},l])=>!c&&!isInHiddenCommand(l)).map(([c])=>c),i=n.find(({prefix:c})=>!c)?.section,r=i&&commandOfSection(
e.root,i),a=createSchema({description:r&&isListed(r)?explanationOf(r.spec):void 0,...annotationsOf(s),...unionOf(o)});return"\
default"in a&&(a.type=[...new Set(["null",a.type].flat())]),a}function plainLines(e){return e.split(/\r\n?|\n/).map(plainText)}
function isListedAbove(e,{argument:t}){return e.parent!==void 0&&t?.role==="option"&&(isBuiltIn(t)||isInherited(e,t))}function pageSectionsOf(e){
const t=defaultChainOf(e).slice(1).filter(isUnnamed).at(-1)??e,n=t.groups.slice(e.parent?.groups.length);return withRules(
sectionsOf(e,!1),e,t,n).map(o=>({...o,rows:o.rows.filter(s=>!isListedAbove(e,s))})).filter(({rows:o,rules:s=[]})=>o.length+
s.length>0)}function pagesOf(e){return allCommandsOf(compile(e)).filter(t=>!ancestorsOf(t).some(n=>n.parent&&n.spec.hidden)).
map(t=>({command:t,title:titleOf(t),usage:plainLines(usageOf(t)).map(n=>n.trim()).filter(Boolean),description:descriptionBlocks(
t.spec.description,!1),notes:bracketNotes([deprecationNote(t,t.spec.deprecated)]),sections:pageSectionsOf(t),examples:(t.
spec.examples??[]).map(n=>({...n,command:literalLinesOf(n.command).join(`
`)})),epilog:descriptionBlocks(t.spec.epilog,!1)}))}function pageNotesOf({command:e},{argument:t,notes:n}){return t?.global&&
e.commandKeys?[...n,...bracketNotes([messagesOf(e).globalNote])]:n}var ESCAPES={"\\":"\\e","-":"\\-","'":"\\(aq",'"':"\\(\
dq","`":"\\(ga","^":"\\(ha","~":"\\(ti"},LINE_LENGTH=76;function escapeMarkup(e){return plainText(e).replace(/[\\\-'"`^~]/g,
t=>ESCAPES[t])}function escapeRoff(e){return escapeMarkup(e).replace(/[^ -~]/gu,t=>`\\[u${t.codePointAt(0).toString(16).
toUpperCase().padStart(4,"0")}]`)}function guardLine(e){return e.replace(/^(?=\.|$)/,"\\&").replace(/[.!?][)\]]*$/,"$&\\&")}
function fillRoff(e){return fillLines(e,LINE_LENGTH,"at spaces").map(guardLine)}function roffProse(e){return fillRoff(wordsOf(
e).map(escapeRoff))}function roffLiteral(e){return[".nf",...plainLines(e).map(n=>guardLine(escapeRoff(n.trimEnd()))),".f\
i"]}function roffSyntax(e){return tokensOf(e).map((t,n)=>n%2===0?escapeRoff(t):`\\f${partOf(t)==="literal"?"B":"I"}${escapeRoff(
t)}\\fR`).join("")}function joinParagraphs(e,t=".PP"){return e.filter(n=>n.length>0).flatMap((n,o)=>o===0||/^\.(?:TP|IP|RS)/.
test(n[0])?n:[t,...n])}function roffBlocks(e){return e.map(({kind:t,marker:n,text:o})=>{if(t!=="item")return t==="prose"?
roffProse(o):roffLiteral(o);const s=n.search(/\S/),i=n.trim(),r=[`.IP "${escapeRoff(i)}" ${i.length+1}`,...roffProse(o)];
return s>0?[`.RS ${s}`,...r,".RE"]:r})}function roffRow(e,t){const{term:n,description:o,choices:s}=t,i=pageNotesOf(e,t).
join(" "),[r,...a]=o,c=r?.kind==="prose",l=o.length===(c?1:0),u=joinParagraphs([...roffBlocks(c?a:o),...s.map(([d,p])=>[
".TP",`\\fB${escapeRoff(d)}\\fR`,...roffProse(oneLine(p))]),l?[]:roffProse(i)]),f=c&&!u[0]?.match(/^\.(?:TP|IP|RS)/)?[".\
PP"]:[];return[".TP",guardLine(roffSyntax(n)),...roffProse(`${c?r.text:""} ${l?i:""}`),...u.length>0?[".RS",...f,...u,".\
RE"]:[]]}function roffSection(e,{rows:t,rules:n=[]}){return joinParagraphs([t.flatMap(o=>roffRow(e,o)),...n.map(roffProse)])}
function usageLines({usage:e}){return e.flatMap((t,n)=>[...n>0?[".br"]:[],...fillRoff(wordsOf(roffSyntax(t)))])}function pageParts(e){
const t=e.examples.flatMap(({command:n,description:o})=>[...roffBlocks(descriptionBlocks(o,!1)),[".RS 4",".PP",...roffLiteral(
n),".RE"]]);return[...e.sections.map(n=>[n.heading,roffSection(e,n)]),[messagesOf(e.command).examplesHeading,joinParagraphs(
t)],[messagesOf(e.command).notesHeading,joinParagraphs(roffBlocks(e.epilog))]]}function commandLines(e){return[`.SS "${escapeRoff(
e.title)}"`,...joinParagraphs([usageLines(e),...roffBlocks(e.description),roffProse(e.notes.join(" ")),...pageParts(e).flatMap(
([t,n])=>n.length>0?[[`\\fI${escapeRoff(withColon(t))}\\fR`],n]:[])])]}function environmentLines(e,t){const n=new Set(t.
map(({argument:o})=>o));return e.flatMap(({command:o,title:s})=>o.ownArguments.filter(i=>i.variables&&!i.hidden&&!n.has(
i)).flatMap(i=>[".TP",i.variables.map(r=>`\\fB${escapeRoff(r)}\\fR`).join(", "),...roffProse(messagesOf(o).variableDescription(
{name:allowsCli(i)?labelOf(o,i):i.long||i.key,command:s}))]))}function buildDate(){const e=readSetting("SOURCE_DATE_EPOC\
H");if(!e)return new Date;if(/^\d{1,11}$/.test(e))return new Date(Number(e)*1e3);throw new RangeError(`SOURCE_DATE_EPOCH\
 must be a number of seconds, not ${quote(e)}`)}function formatMan(e,t={}){const{section:n=1,date:o=buildDate()}=t;if(!/^\w+$/.
test(`${n}`))throw new RangeError(`${quote(`${n}`)} is not a section of the manual`);const s=typeof o=="string"?o:o.toISOString().
slice(0,10),i=pagesOf(e),[r,...a]=i,c=messagesOf(r.command),l=[r.title,e.version].filter(Boolean).join(" "),u=descriptionBlocks(
e.description,!0)[0]?.text.split(`
`)[0],f=r.sections.find(({heading:g,rows:$})=>g===c.environmentHeading&&$.some(({argument:y})=>y?.cli===!1)),d=pageParts(
{...r,sections:r.sections.filter(g=>g!==f)}),p=d.splice(-2),h=[[c.synopsisHeading,usageLines(r)],[c.descriptionHeading,joinParagraphs(
[...roffBlocks(r.description),roffProse(r.notes.join(" "))])],...d,[c.referenceHeading,a.flatMap(commandLines)],[c.environmentHeading,
[...f?roffSection(r,f):[],...environmentLines(i,f?.rows??[])]],...p],m=[`.SH "${escapeMarkup(c.nameHeading.toUpperCase())}\
"`,...fillRoff(wordsOf(`${r.title} - ${u?.replace(/\.$/,"")??c.manualSummary}`).map(escapeMarkup))];return[.../[^ -~]/.test(
m.join(""))?['.\\" -*- coding: UTF-8 -*-']:[],`.TH "${escapeRoff(r.title.toUpperCase())}" "${n}" "${escapeRoff(s).replaceAll(
"\\-","-")}" "${escapeRoff(l)}"`,".nh",".ad l",...m,...h.flatMap(([g,$])=>$.length>0?[`.SH "${escapeRoff(g.toUpperCase())}\
"`,...$]:[]),""].join(`
`)}function splitAtUrl(e){const t=/\b(?:(?:https?|ftp):\/\/|(?<![^(*_~])www\.(?=\w))[^\s<>"`\\]+/i.exec(e);if(!t)return[
e,"",""];const[n]=t,o=(a,c)=>n.split(c).length-n.split(a).length,s={")":o("(",")"),"]":o("[","]")};let i=n.length;for(;i>
0;i--){const a=n[i-1];if(!".,:;!?'".includes(a)){if((s[a]??0)<=0)break;s[a]--}}const{index:r}=t;return[e.slice(0,r),n.slice(
0,i),e.slice(r+i)]}function escapeText(e){return e.replace(/[\\`*[\]<>|&~#$]|(?<![a-z\d])_|_(?![a-z\d])/gi,"\\$&")}function linkTo(e){
if(!/^www/i.test(e))return`<${e}>`;const t=escapeText(e);return t===e?e:`[${t}](<http://${t}>)`}function escapeWord(e){let t="";
for(let n=plainText(e);n;){const[o,s,i]=splitAtUrl(n);t+=escapeText(o)+(s&&linkTo(s)),n=i}return t}function escapeMarkdown(e){
return wordsOf(e).map(escapeWord).join(" ").replace(/^[-+=]/,"\\$&").replace(/^(\d+)([.)])(?= |$)/,"$1\\$2")}function fenceFor(e,t){
const n=e.match(/`+/g)??[];return"`".repeat(n.reduce((o,s)=>Math.max(o,s.length+1),t))}function codeSpan(e){const t=fenceFor(
e,1),n=t.length>1?" ":"";return t+n+plainText(e)+n+t}function codeBlock(e,t="text"){const n=fenceFor(e,3);return[n+t,...plainLines(
e),n]}function joinBlocks(e){return e.filter(t=>t.length>0).flatMap((t,n)=>n>0?["",...t]:t)}function blockLines(e){const t=[];
return e.flatMap(({kind:n,marker:o,text:s},i)=>{const r=i>0&&(n!=="item"||t.length===0)?[""]:[];if(n!=="item")return t.length=
0,[...r,...n==="prose"?[escapeMarkdown(s)]:codeBlock(s)];const a=o.search(/\S/);for(;t.length>0&&t.at(-1).written>=a;)t.
pop();const c=" ".repeat(t.at(-1)?.inner??0)+(/\d/.test(o)?`${o.trim()} `:"- ");return t.push({written:a,inner:c.length}),
[...r,c+escapeMarkdown(s)]})}function markdownRow(e,t){const{term:n,description:o,choices:s}=t,[i,...r]=o,a=i?.kind==="p\
rose",c=escapeMarkdown([a?i.text:"",...pageNotesOf(e,t)].join(" "));return hangingIndent("- ",joinBlocks([[codeSpan(n)+(c&&
`: ${c}`)],blockLines(a?r:o),s.map(([l,u])=>`- ${codeSpan(l)}`+(u&&`: ${escapeMarkdown(oneLine(u))}`))]))}function pageLines(e){
const{command:t,title:n,usage:o,description:s,sections:i,examples:r}=e,a=t.parent?"##":"#",{version:c}=t.spec,l=messagesOf(
t),u=f=>[`${a}# ${escapeMarkdown(f)}`];return joinBlocks([[`${a} ${escapeMarkdown(n)}`],c?[escapeMarkdown(l.versionLine(
{version:c}))]:[],blockLines(s),e.notes.map(escapeMarkdown),codeBlock(o.join(`
`)),...i.flatMap(({heading:f,rows:d,rules:p=[]})=>[u(f),d.flatMap(h=>markdownRow(e,h)),...p.map(h=>[escapeMarkdown(h)])]),
r.length>0?u(l.examplesHeading):[],...r.flatMap(f=>[blockLines(descriptionBlocks(f.description,!1)),codeBlock(f.command,
"sh")]),e.epilog.length>0?u(l.notesHeading):[],blockLines(e.epilog)])}function formatMarkdown(e){return`${joinBlocks(pagesOf(
e).map(pageLines)).join(`
`)}
`}var completionShells=Object.freeze(["bash","zsh","fish","nushell","elvish","powershell"]);function completionScript(e,t){
if(!/^[^-=][^=]*$/.test(t)||!isPrintable(t))throw new RangeError(`${quote(t)} cannot be the name of a command`);const n="\
_complete_"+t.replace(/[^a-z\d]/gi,o=>`_${o.charCodeAt(0).toString(16)}_`);if(e==="bash")return bashScript(t,n);if(e==="\
zsh")return zshScript(t,n);if(e==="fish")return fishScript(t,n);if(e==="nushell")return nushellScript(t,n);if(e==="elvis\
h")return elvishScript(t,n);if(e==="powershell")return powerShellScript(t,n);throw new RangeError(`no script for ${quote(
`${e}`)}: use one of ${completionShells.join(", ")}`)}
export { ArgList, EarlyExit, Lexer, ParseError, ProgramError, SpecError, answerCompletion, checkSpec, complete, completionScript, completionShells, configSchema, defineCommand, defineOptions, defineSpec, describeSpec, exitWith, formatError, formatHelp, formatMan, formatMarkdown, formatUsage, parseArgs, parseArgsOrExit, runApp, runProgram, scanArgs, toArgs, tryParseArgs, usageError };
