// @bun
// @ts-self-types="../mod.ts"
// Built from mod.ts by "npm run dist". Do not edit.
function joinList(e,t,n=0){const s=n>0?[...e,`${n} more`]:e;return s.length<2?s.join(""):`${s.slice(0,-1).join(", ")} ${t}\
 ${s.at(-1)}`}function joinQuoted(e,t,n){return joinList(e.map(s=>`'${s}'`),t,n)}function optional(e,t){return t&&e+t}function formatRange({
min:e,max:t}){return e===void 0?`at most ${t}`:t===void 0?`at least ${e}`:`${e} to ${t}`}function formatArity({min:e,max:t}){
return e===t?t===1?"a value":`${t} values`:`${e} ${t===1/0?"or more":`to ${t}`} values`}function formatPosition(e){return`\
at position ${e.position} (not shown, as it may be secret)`}var texts;function english(){return texts??={usageLabel:"Usa\
ge:",errorLabel:"error:",tipLabel:"tip:",warningLabel:"warning:",optionsPlaceholder:"OPTIONS",commandPlaceholder:"COMMAN\
D",pairPlaceholder:"KEY=VALUE",commandsHeading:"Commands",argumentsHeading:"Arguments",optionsHeading:"Options",globalOptionsHeading:"\
Global options",examplesHeading:"Examples",defaultCommandHeading:e=>`For the default command '${e.command}'`,nameHeading:"\
Name",synopsisHeading:"Synopsis",descriptionHeading:"Description",referenceHeading:"Command reference",environmentHeading:"\
Environment",notesHeading:"Notes",manualSummary:"manual",variableDescription:e=>`Sets ${e.name} of ${e.command}.`,versionLine:e=>`\
Version ${e.version}`,helpDescription:"Show this help",versionDescription:"Show the version",helpCommandDescription:"Sho\
w the help of a command",requiredNote:"required",repeatableNote:"repeatable",globalNote:"global",defaultCommandNote:"def\
ault",choicesNote:e=>`choices: ${e.choices.join(", ")}`,rangeNote:formatRange,arityNote:formatArity,delimiterNote:e=>`se\
parated by '${e.delimiter}'`,defaultNote:e=>`default: ${e.values.join(", ")}`,envNote:e=>`env: ${e.variables.join(", ")}`,
impliesNote:e=>`implies: ${e.values.join(", ")}`,aliasesNote:e=>`aliases: ${e.aliases.join(", ")}`,deprecatedNote:e=>`de\
precated${optional(": ",e.advice)}`,namedArgument:e=>`'${e.name}'`,namedShortOption:e=>`'${e.short}' (${e.long})`,namedWithVariables:e=>`\
'${e.name}' (env: ${e.variables.join(", ")})`,namedVariable:e=>`the environment variable ${e.variable}`,namedConfigKey:e=>`\
the config key '${e.path}'`,namedImplied:e=>`'${e.name}' (implied by ${e.argument})`,unknownOption:e=>`unknown option '${e.
option}'`,unknownLetter:e=>`unknown option '${e.option}' in '${e.cluster}'`,typographicDash:e=>`unknown option '${e.option}\
': it starts with the typographic dash '${e.dash}'`,unknownOptionAt:e=>`unknown option ${formatPosition(e)}`,ambiguousOption:e=>`\
ambiguous option '${e.option}'`,ambiguousOptionAt:e=>`ambiguous option ${formatPosition(e)}`,unknownCommand:e=>`unknown \
command '${e.command}'`,unknownCommandAt:e=>`unknown command ${formatPosition(e)}`,missingCommand:"a command is required",
unexpectedArgument:e=>`unexpected argument '${e.word}'`,unexpectedArgumentAt:e=>`unexpected argument ${formatPosition(e)}`,
missingValue:e=>`${e.argument} needs ${formatArity(e)}`+(e.count>0?`, but got ${e.count}`:""),unexpectedValue:e=>`${e.argument}\
 takes no value`,repeatedOption:e=>`${e.argument} cannot be used more than once`,invalidValue:e=>`invalid value${e.value===
void 0?"":` '${e.value}'`} for ${e.argument}${optional(": ",e.reason)}`,invalidValueAt:e=>`invalid value for ${e.argument}\
 ${formatPosition(e)}`+optional(": ",e.reason),invalidCount:e=>`invalid count '${e.count}' for ${e.argument}: ${e.reason}`,
invalidConfig:"the config must be an object, from names to values",missingRequired:e=>`${e.argument} is required`,missingDependency:e=>`${e.
argument} requires ${e.needed}`,missingUnless:e=>`${e.argument} is required`+optional(" without ",joinList(e.others,"or")),
missingIf:e=>`${e.argument} is required`+optional(" when ",joinList(e.conditions,"and")),condition:e=>`${e.argument} is ${e.
value??"as given"}`,oneOf:e=>`one of ${joinList(e.members,"or",e.more)}`,eachOf:e=>`each of ${joinList(e.members,"and",e.
more)}`,conflict:e=>`${e.argument} cannot be used with ${e.other}`,tooManyWords:e=>`too many arguments: ${e.count}; the \
limit is ${e.limit}`,outputFailed:e=>`cannot write the output: ${e.reason}`,expectedBoolean:"expected true, yes, on or 1\
, or false, no, off or 0",expectedCount:"expected a count, in digits",expectedNumber:"expected a number",expectedInteger:"\
expected an integer",expectedSmallerNumber:"the number is too large",expectedRange:e=>`expected ${formatRange(e)}`,expectedChoice:e=>`\
expected ${joinList(e.choices,"or",e.more)}`,expectedSecretChoice:"expected one of the allowed values",expectedPair:"exp\
ected KEY=VALUE",expectedSingleValue:"expected a single value",expectedMap:"expected an object of single values",expectedList:"\
expected a list of single values",expectedListLength:e=>`expected a list of ${formatArity(e)}`,suggestionTip:e=>`did you\
 mean ${joinQuoted(e.names,"or",e.more)}?`,commandsTip:e=>`the ${e.commands.length===1?"only command is":"commands are"}\
 `+joinQuoted(e.commands,"and",e.more),helpTip:e=>`Run '${e.command}' for details.`,parentOptionTip:e=>`'${e.option}' is\
 an option of '${e.owner}'; put it before '${e.command}'`,childOptionTip:e=>`'${e.option}' belongs to a command; put it \
after `+joinQuoted(e.commands,"or",e.more),otherOptionTip:e=>`'${e.option}' is an option of ${joinQuoted(e.commands,"and",
e.more)}`,defaultCommandTip:e=>`'${e.option}' is an option of '${e.owner}'; a command goes before its options`,noNegationTip:e=>`\
'${e.option}' has no '--no-' form`,plainDashTip:"type it with '-' or '--'",dashedArgumentTip:"to pass it as an argument,\
 put '--' before it",passthroughTip:"to pass it on, put '--' before it",optionsEndedTip:"'--' ended the options; put opt\
ions before it, or remove it",commandAfterDashesTip:"a command goes before '--'",commandAfterArgumentsTip:"a command goe\
s before the arguments",attachTip:e=>`to give it as the value, write '${e.usage}'`,refusedValueTip:e=>`to give '${e.value}\
' as the value, write '${e.usage}'`,dashedValueTip:e=>`for a value that starts with '-', write '${e.prefix}VALUE'`,attachedValueTip:e=>`\
attach the value, as in '${e.prefix}VALUE'`,negatedValueTip:e=>`to give one, write '${e.prefix}VALUE'`,severalValuesTip:"\
'=' gives one value; use spaces instead",valuesEndedTip:"a word that starts with '-' ends its values",booleanTypeTip:'th\
is option takes a value; a switch is declared with type: "boolean"',emptyVariableTip:e=>`the environment variable ${e.variable}\
 is set, but empty`,deprecatedArgument:e=>`${e.argument} is deprecated${optional(": ",e.advice)}`,deprecatedCommand:e=>`\
the command '${e.command}' is deprecated${optional(": ",e.advice)}`,unknownConfigKey:e=>`unknown config key '${e.path}'`+
(e.suggestion?`; did you mean '${e.suggestion}'?`:""),invalidConfigSection:e=>`the config key '${e.path}' names a comman\
d, so it must hold an object`,envNotRead:e=>`the environment was not read; to allow it, run with --allow-env=${e.variables.
join(",")}`,invalidEncoding:e=>`argument ${e.position} holds U+FFFD, which replaces bytes that are not UTF-8`}}var ANSI_STYLES={
heading:"1;4",literal:"1;36",placeholder:"36",error:"1;31",tip:"32"};function resolveLayout({width:e=80,color:t,styles:n}){
if(!(e>=1))throw new RangeError(`'width' must be 1 or more, not ${e}`);const s=(o,i)=>t?n?.[o]?.(i)??`\x1B[${ANSI_STYLES[o]}\
m${i}\x1B[0m`:i;return{width:Math.floor(e),paint:s}}function tokensOf(e){return e.split(/(<[^\s<>-][^<>]*>|\[[A-Z_\u00c0-\uffff][^\s[\]]*\]|(?:--\[no-\])?[^\s<>[\]|,=.][^\s<>[\]|,=]*)/)}
function partOf(e){return"<[".includes(e[0])?"placeholder":"literal"}function paintSyntax(e,t){return tokensOf(e).map((n,s)=>s%
2?t(partOf(n),n):n).join("")}var ANSI_CODE="\\x1b\\[[0-?]*[ -/]*[@-~]|\\x1b\\][^\\x07\\x1b]*(?:\\x07|\\x1b\\\\)",cached;
function patterns(){return cached??={cluster:new RegExp(`${ANSI_CODE}|\\p{RI}{2}|[^](?:[\\p{Mn}\\p{Me}\\p{EMod}\\u1160-\\u11ff\
]|\\u200d\\p{ExtPict}?)*`,"gu"),empty:new RegExp("^[\\p{Cc}\\p{Cf}\\p{Mn}\\p{Me}]","u"),wide:new RegExp("^(?:\\p{EPres}|\\\
p{Emoji}[\\ufe0f\\p{EMod}]|[\\u1100-\\u115f\\u2329\\u232a\\u2e80-\\u303e\\u3041-\\ua4cf\\ua960-\\ua97f\\uac00-\\ud7a3\\uf900-\\ufaff\\ufe\
10-\\ufe19\\ufe30-\\ufe6f\\uff01-\\uff60\\uffe0-\\uffe6\\u{16fe0}-\\u{1b2ff}\\u{1f200}-\\u{1f265}\\u{20000}-\\u{3fffd}])",
"u")}}function clusters(e){return e.match(patterns().cluster)??[]}function columns(e){if(!/[^ -~]/.test(e))return e.length;
const{empty:t,wide:n}=patterns();let s=0;for(const o of clusters(e))t.test(o)||(s+=n.test(o)?2:1);return s}var NO_BREAK_SPACE="\
\xA0";function linesOf(e){const t=e.split(/\r\n?|\n/).map(s=>s.trimEnd());if(t[0]!=="")return t;const n=t.reduce((s,o)=>o?
Math.min(s,o.search(/\S/)):s,1/0);return t.map(s=>s.slice(n))}function hasCells(e){return/^\|.*\|$|[\u2502\u2500\t]|[^\s.!?] {2}|^[-=+:| ]{3,}$/.
test(e.trim())}function areTableRows(e,t=""){if(hasCells(e))return hasCells(t)||t.includes("|");const n=e.indexOf(" | ");
return hasCells(t)?e.includes("|"):n>=0&&n===t.indexOf(" | ")}function blocksOf(e){const t=[],n=linesOf(e);return n.forEach(
(s,o)=>{if(s==="")return;const i=n[o-1]?t.at(-1):void 0,r=/^\s/.test(s),c=areTableRows(s,n[o-1])||areTableRows(s,n[o+1])||
i?.kind==="literal"&&!!n[o-1]?.includes("|")&&s.includes("|"),l=r&&i?.kind==="literal"?"":/^ *(?:[-*+\u2022]|\d+[.)]) +/.exec(
s)?.[0]??"";let u=r||c?"literal":"prose";if(l&&(u="item"),i?.kind==="item"&&r&&!l)i.text+=` ${s.trim()}`;else if(i?.kind===
u&&!l)i.text+=(u==="prose"?" ":`
`)+s;else{const f=t.length>0&&!i;t.push({kind:u,marker:l,text:s.slice(l.length),spaced:f})}}),t}function firstParagraph(e){
const t=e.findIndex(n=>n.spaced);return t<0?e:e.slice(0,t)}function wordsOf(e){return e.split(/[ \t]+/).filter(Boolean)}
var SPLITS=[[e=>e.split(" ")," "],[e=>e.includes("://")?[e]:e.split(/(?<=\|)/),""],[e=>e.split(NO_BREAK_SPACE),NO_BREAK_SPACE],
[e=>e.includes("://")?[e]:clusters(e),""]];function fillLines(e,t,n=!0){const s=[],o=n?SPLITS.length:1;let i=1/0;function r(c,a,l){
const u=columns(c);if(s.length>0&&i+a.length+u<=t)s[s.length-1]+=a+c,i+=a.length+u;else if(u<=t||l===o)s.push(c),i=u;else{
const[f,d]=SPLITS[l];f(c).forEach((p,h)=>r(p,h?d:a,l+1))}}for(const c of e)r(c," ",0);return s}function hang(e,t,n=columns(
e)){const s=" ".repeat(n);return t.map((o,i)=>i===0?e+o:o&&s+o)}function wrap(e,t,n=[]){const s=e.length===1&&e[0].kind===
"prose",o=e.flatMap(({kind:i,marker:r,text:c,spaced:a})=>{const l=[...wordsOf(c),...s?n:[]],u=i==="literal"?c.split(`
`):hang(r,fillLines(l,t-r.length));return a?["",...u]:u});return s?o:[...o,...fillLines(n,t)]}function layOutUsage(e,t,{
width:n,paint:s}){const o=columns(e)+1,i=t.replace(/(?<=(?:^|[\s[<|])-[^\s<>|]*) (?=\[?<[^\s-])/g,NO_BREAK_SPACE).split(
/\r?\n/).flatMap(r=>fillLines(wordsOf(r),n-o)).map(r=>paintSyntax(r.replaceAll(NO_BREAK_SPACE," "),s));return hang(`${s(
"heading",e)} `,i,o).join(`
`)}var ParseError=class extends Error{name="ParseError";problems;code;command;usage;helpCommand;exitCode=2;constructor(e,t={}){
super(e.map(n=>n.message).join(`
`),t),this.problems=e,this.code=e[0]?.code??"custom",this.command=t.command,this.usage=t.usage??"",this.helpCommand=t.helpCommand}},
EarlyExit=class extends Error{name="EarlyExit";reason;text;exitCode=0;constructor(e,t){super(t),this.reason=e,this.text=
t}},SpecError=class extends Error{name="SpecError"};function formatError(e,t={}){return layOutError(e,resolveLayout(t))}
function layOutError(e,t,n=english()){const{say:s=n,help:o}=originOf(e)??{},{width:i,paint:r}=t,c=(f,d,p)=>{const h=d===
"error"?s.errorLabel:s.tipLabel,g=columns(`${f}${h} `),m=p.split(`
`).flatMap($=>fillLines($.split(/(?<=[:;]) /),i-g,!1));return hang(`${f}${r(d,h)} `,m,g)},a=e.problems.flatMap(({code:f,
message:d,tip:p})=>[...c("","error",d),...p&&!(o&&f==="missing-command")?c("  ","tip",p):[]]);if(o)return[...a,"",o(t)].
join(`
`);const{usage:l,helpCommand:u}=e;if(l){const f=l.replace(`${s.usageLabel} `,"");a.push("",layOutUsage(s.usageLabel,f,t))}
if(u){const f=u.replaceAll(" ",NO_BREAK_SPACE),d=wordsOf(s.helpTip({command:u}).replace(u,()=>f)).map(p=>p.replace(f,()=>u));
a.push(...fillLines(d,i,!1))}return a.join(`
`)}var origins;function setOrigin(e,t){(origins??=new WeakMap).set(e,t)}function originOf(e){return origins?.get(e)}function messagesOf(e){
return e.messages??english()}function isCollected(e){return!!(e.multiple||e.map||e.passthrough)}function hasOptionalValue({
implicit:e,map:t}){return e!==void 0&&!t}function requiredWordsOf({required:e,fewest:t}){return e?t:0}function findNamed(e,t){
return e.byKey??=new Map([...e.arguments,...e.groups].map(n=>[n.key,n])),e.byKey.get(t)}function isExempt({exempt:e},t){
return e!==void 0&&findNamed(e,t.key)===t}function argumentsOf(e){return e.role==="group"?e.members.flatMap(argumentsOf):
[e]}function isShown(e){return e.role==="group"?e.members.some(isShown):!e.hidden}function ownerOf(e,t){const{parent:n}=e;
return n&&t.id<n.arguments.length?ownerOf(n,t):e}function isRecord(e){return typeof e=="object"&&e!==null&&!Array.isArray(
e)}function isPlainObject(e){return isRecord(e)&&Object.getPrototypeOf(e)===Object.prototype}function isEqual(e,t){if(Object.
is(e,t))return!0;if(!(Array.isArray(e)?Array.isArray(t):isPlainObject(e)&&isPlainObject(t)))return!1;const s=Object.entries(
e);return s.length===Object.keys(t).length&&s.every(([o,i])=>Object.hasOwn(t,o)&&isEqual(i,t[o]))}function isOfKind(e,t){
switch(e){case"string":return typeof t=="string";case"boolean":return typeof t=="boolean";case"bigint":return typeof t==
"bigint";case"number":return typeof t=="number"&&!Number.isNaN(t);case"integer":return Number.isSafeInteger(t);case"coun\
t":return Number.isSafeInteger(t)&&t>=0;default:return!0}}function isInBounds({min:e,max:t},n){return(e===void 0||n>=e)&&
(t===void 0||n<=t)}function findValueProblem(e,t){const{kind:n,allowed:s}=e;return isOfKind(n,t)?s?.includes(t)===!1?"is\
 not one of its 'choices'":isInBounds(e,t)?void 0:"is outside 'min' and 'max'":`is not of the type '${n}'`}function itemsOf({
shape:e,arity:t},n){if(e==="map")return isRecord(n)?Object.values(n):void 0;if(e!=="list"&&e!=="tuples")return[n];const s=e===
"list"?[n]:n;return Array.isArray(s)&&s.every(i=>Array.isArray(i)&&(typeof t!="number"||i.length===t))?s.flat():void 0}function findResultProblem(e,t){
const{kind:n,implicit:s,multiple:o}=e;if(t===!1&&e.negatable&&n!=="count"&&!isCollected(e))return;const i=itemsOf(e,t);if(!i)
return`must be ${expectedShapeOf(e)}`;for(const r of i){const c=r===1/0&&n==="integer"&&e.max===void 0&&!e.allowed,a=findValueProblem(
e,r);if(!a||c)continue;const l=o?[s].flat():[s];if(s===void 0||!l.some(u=>isEqual(u,r)))return a}}function expectedShapeOf({
shape:e,arity:t,multiple:n,map:s}){const i=typeof t=="number"?`a list of ${e==="tuples"?"lists of ":""}${t} values`:"a l\
ist";return`${s?"an object":i}, because of '${s?"map":t?"arity":n?"multiple":"passthrough"}'`}function negatedValue({kind:e,
shape:t,arity:n,multiple:s}){return t==="map"?{}:s||Array.isArray(n)?[]:e==="count"?0:!1}function copyItem(e){return Array.
isArray(e)&&!Object.isFrozen(e)?e.map(copyItem):e}function copyResult({shape:e},t){return!t||e==="single"?copyItem(t):e===
"list"?Array.from(t,copyItem):e==="tuples"?t.map(n=>n.map(copyItem)):Object.fromEntries(Object.entries(t).map(([n,s])=>[
n,copyItem(s)]))}function groupBy(e,t){const n=new Map;for(const s of e){const o=t(s);n.get(o)?.push(s)||n.set(o,[s])}return n}
var ECHO_LIMIT=80,REASON_LIMIT=400;function isControl(e){const t=e.codePointAt(0);return t<32||t>=127&&t<160||t===1564||
t===8206||t===8207||t>=8232&&t<=8238||t>=8294&&t<=8297||t>=55296&&t<=57343}function escapeCharacter(e){if(!isControl(e))
return e;const t=`	
\r`.indexOf(e);return t>=0?`\\${"tnr"[t]}`:`\\u${e.charCodeAt(0).toString(16).padStart(4,"0")}`}function echo(e,t=ECHO_LIMIT){
let n="",s=0;for(const o of e){const i=escapeCharacter(o);if(s+=i===o?1:i.length,s>t)return`${n}\u2026`;n+=i}return n}function quote(e){
return`'${echo(e)}'`}function echoMessage(e,t){const n=e?.message??e;if(typeof n!="string")return"";const s=echo(t),o=(s===
t?n:n.split(t).join(s)).split(`
`,REASON_LIMIT).map(i=>i.trim());return echo(o.join(" "),REASON_LIMIT)}function echoReason(e,t){const n=echoMessage(e,t);
return n&&`: ${n}`}var DASH=45,DOT=46,EQUALS=61,END_OF_OPTIONS="--",MAX_WORDS=2e6;function checkWords(e){if(!Array.isArray(
e))throw new TypeError("'args' must be an array");if(e.length>MAX_WORDS)return!1;for(let t=0;t<e.length;t++)if(typeof e[t]!=
"string")throw new TypeError(`'args[${t}]' must be a string`);return!0}function isDashed(e){return e.length>1&&e.charCodeAt(
0)===DASH}function isLong(e){return e.charCodeAt(1)===DASH}function nameEnd(e){const t=e.indexOf("=");return t<0?e.length:
t}function letterEnd(e,t){return e.codePointAt(t)>65535?t+2:t+1}function hasEquals(e,t){return t<e.length&&e.charCodeAt(
t)===EQUALS}function attachedValue(e,t){if(t!==e.length)return e.slice(hasEquals(e,t)?t+1:t)}function firstDigit(e){const t=e.
length>2&&e.charCodeAt(1)===DOT?2:1,n=e.charCodeAt(t);return n>=48&&n<=57?t:void 0}function isPhrase(e){return/^[^=\s]*\s/.
test(e)}function hasTypographicDash(e){const t=e.length>1?e.charCodeAt(0):0;return t===8211||t===8212}var host=globalThis;
function hasScript(e){return e.versions?.electron&&!e.env.ELECTRON_RUN_AS_NODE?!!e.defaultApp:e._eval===void 0?!0:e.argv[1]===
"-"&&!e.execArgv?.some(t=>/^-(?:-eval|-print|e|p)/.test(t))}function programArgs(){const{Deno:e,process:t}=host;return e?.
args??t?.argv.slice(hasScript(t)?2:1)??[]}function programPath(){const{Deno:e,process:t}=host;if(e?.build.standalone)return e.
execPath();if(e)return decodeURIComponent(new URL(e.mainModule).pathname);if(!t)return"";const n=hasScript(t)&&t.argv[1];
return n&&!/^(?:-$|\/\$bunfs|B:.~BUN)/.test(n)?n:t.execPath}function programName(){let e="";try{e=programPath()}catch{}const t=e.
split(/[\\/]/).map(r=>r.replace(/(?<=.)@.*/,"")),n=t.pop(),s=n.replace(/(?<=.)\.(?:[cm]?[jt]sx?|exe)$/i,"");return(/\.[cm]?[jt]sx?$/.
test(n)||e.includes("@"))&&/^(?:main|mod|index|cli)$/.test(s)&&t.reverse().find(r=>!/^(?:src|dist|lib|bin|\w:|v?\d+\.\d+\.\d+.*|)$/.
test(r))||s||"program"}function envPermission(e){return host.Deno?.permissions.querySync({name:"env",variable:e}).state??
"granted"}function readEnv(e){const t=host.Deno?host.Deno.env.get(e):host.process?.env[e];return typeof t=="string"?t:void 0}
function readSetting(e){if(envPermission(e)==="granted")return readEnv(e);const t=host.Deno;if(e==="NO_COLOR")return t.noColor?
"1":void 0;const[n,s]=t.version.deno.split(".").map(Number);return e==="FORCE_COLOR"&&n*1e3+s>=2009?readEnv(e):void 0}function isTerminal(e){
return host.Deno?.[e].isTerminal()??!!host.process?.[e].isTTY}function terminalWidth(e){return(host.Deno?.consoleSize()??
host.process[e]).columns||void 0}function writeAll(e,t){let n=new TextEncoder().encode(e);for(;n.length>0;)try{n=n.subarray(
t(n))}catch(s){const{code:o,name:i,message:r}=s;if(o==="EPIPE"||i==="BrokenPipe")break;if(o!=="EAGAIN"&&i!=="WouldBlock")
return r;Atomics.wait(new Int32Array(new SharedArrayBuffer(4)),0,0,1)}}function print(e,t){const{Deno:n,process:s}=host;
if(n)return writeAll(t,i=>n[e].writeSync(i));const o=s?.getBuiltinModule?.("node:fs");if(o&&!isTerminal(e)){const i=e===
"stdout"?1:2;return writeAll(t,r=>o.writeSync(i,r))}s?(s[e]._handle?.setBlocking?.(!0),s[e].write(t)):host.console?.[e===
"stdout"?"log":"error"](t.trimEnd())}function exit(e){(host.Deno??host.process)?.exit(e)}var MAX_EDITS=3;function editDistance(e,t,n){
if(Math.abs(e.length-t.length)>n)return 1/0;let s=[],o=[];for(let i=0;i<=t.length;i++)o[i]=i;for(let i=1;i<=e.length;i++){
const r=[i];let c=i;for(let a=1;a<=t.length;a++){const l=i>1&&a>1&&e[i-1]===t[a-2]&&e[i-2]===t[a-1];r[a]=Math.min(o[a]+1,
r[a-1]+1,o[a-1]+(e[i-1]===t[a-1]?0:1),l?s[a-2]+1:i+a),c=Math.min(c,r[a])}if(c>n)return 1/0;s=o,o=r}return o[t.length]>n?
1/0:o[t.length]}function withoutNegation(e){return e.replace(/^(?:no[-_]?|un)/,"").replace(/^disable/,"enable").replace(
/^without/,"with").replace(/^exclude/,"include")}function areOpposites(e,t,n){return editDistance(withoutNegation(e),t,n)<
n||editDistance(e,withoutNegation(t),n)<n}function suggest(e,t){const n=e.toLowerCase();let s,o=1/0;for(const i of t){const r=i.
toLowerCase(),c=Math.floor(Math.max(r.length,n.length)/3)||(n[0]===r[0]?1:0);let a=editDistance(n,r,Math.min(c,MAX_EDITS));
a<o&&areOpposites(n,r,a)||(n&&r.startsWith(n)&&(a=Math.min(a,1.5)),a<o&&(o=a,s=i))}return s}function fail({path:e,role:t,
key:n},s){const o=e.length>0?`command ${quote(e.join(" "))}`:"the root command",i=t?`${t} ${quote(n)} of `:"";throw new SpecError(
`${i}${o}: ${s}`)}function withSuggestion(e,t,n){const s=suggest(t,n);return s===void 0?e:`${e}; did you mean '${s}'?`}function failUndeclared(e,t,n,s){
const o=`'${t}' names ${quote(n)}, which is not declared`;fail(e,withSuggestion(o,n,s))}function incompatible(e,t){return`\
'${e}' cannot be used with '${t}'`}function placeOf({path:e},{role:t,key:n}){return{path:e,role:t,key:n}}var FIRST_BUCKET_COUNT=32,
EQUALS_SIGN=61;function isOneCharacter(e){return e.length===(e.codePointAt(0)>65535?2:1)}function isUpper(e,t){const n=e.
charCodeAt(t);return n<128?n>=65&&n<=90:e.charAt(t)!==e.charAt(t).toLowerCase()}function isLower(e,t){return e.charAt(t)!==
e.charAt(t).toUpperCase()}function startsWord(e,t){if(!isUpper(e,t-1))return e[t-1]!=="-";const n=e[t+1]==="s"&&!isLower(
e,t+2);return isLower(e,t+1)&&!n}function kebabCase(e){if(e===e.toLowerCase()&&!e.includes("_"))return e;let t="",n=0;for(let s=0;s<
e.length;s++){const o=e.charCodeAt(s)===95;!o&&!isUpper(e,s)||(s>n&&(o||startsWord(e,s))&&(t+=`${e.slice(n,s)}-`,n=s),o&&
(n=s+1))}return t=n<e.length?t+e.slice(n):t.slice(0,-1),t.toLowerCase()}function shortNameOf(e,{short:t,long:n}){return t??
(n===void 0&&isOneCharacter(e)?e:void 0)}function longNameOf(e,{short:t,long:n}){return n!==void 0?n||void 0:t===void 0&&
isOneCharacter(e)?void 0:kebabCase(e)}function createSpellings(){return{all:[],buckets:new Array(FIRST_BUCKET_COUNT),byOption:void 0}}
function hashName(e,t){let n=0;for(let s=t;s<e.length;s++){const o=e.charCodeAt(s);if(o===EQUALS_SIGN)break;n=n*31+o&16777215}
return n}function findLongAt({buckets:e},t,n){const s=hashName(t,n);let o=e[s&e.length-1];for(;o!==void 0;o=o.next){if(o.
hash!==s||!o.long)continue;const i=n+o.name.length;if((i===t.length||hasEquals(t,i))&&t.startsWith(o.name,n))break}return o}
function findShortAt({buckets:e},t,n){const s=t.codePointAt(n);let o=e[s&e.length-1];for(;o!==void 0&&(o.hash!==s||o.long);)
o=o.next;return o}function findSpelling(e,t,n){const s=(t?findLongAt:findShortAt)(e,n,0);return s?.name.length===n.length?
s:void 0}function link({buckets:e},t){const n=t.hash&e.length-1;t.next=e[n],e[n]=t}function addSpelling(e,t,n,s){const{all:o,
buckets:i}=e,r=n?hashName(s,0):s.codePointAt(0);let c=i[r&i.length-1];for(;c!==void 0;c=c.next)if(c.hash===r&&c.long===n&&
c.name===s)return c;const a={name:s,long:n,option:t,hash:r,next:void 0};link(e,a),o.push(a)>i.length&&grow(e)}function grow(e){
e.buckets=new Array(e.buckets.length*4);for(const t of e.all)link(e,t)}function isNegatable({name:e,long:t,option:n}){return t&&
n.negates&&!e.startsWith("no-")}function hasNegation(e,t){return isNegatable(t)&&!findSpelling(e,!0,`no-${t.name}`)}function spell({
name:e,long:t},n=!1){return(t?n?"--no-":"--":"-")+e}function spellingsByOption(e){return e.byOption??=groupBy(e.all,t=>t.
option)}function spellingsOf(e,t){return spellingsByOption(e).get(t)??[]}function bestSpelling(e,t){const n=spellingsOf(
e,t);return n.find(s=>s.long)??n[0]}function isString(e){return typeof e=="string"}function isWord(e){return isString(e)&&
/^[^\s-]\S*$/.test(e)}function isName(e){if(!isString(e)||e===""||e[0]==="-")return!1;for(let t=0;t<e.length;t++){const n=e.
charCodeAt(t);if(n<=32||n===61||n>=127&&e[t].trim()==="")return!1}return!0}function isExtension(e){return isString(e)&&/^\.[^\s/]+$/.
test(e)}function isListOf(e,t){return Array.isArray(e)&&e.every(t)}function isArity(e){if(!Array.isArray(e))return Number.
isInteger(e)&&e>=2;const[t,n]=e;return e.length===2&&Number.isInteger(t)&&t>=0&&(Number.isInteger(n)||n===1/0)&&n>=Math.
max(t,1)}function isExample(e){return isRecord(e)&&isString(e.command)&&Object.keys(e).every(t=>(t==="command"||t==="des\
cription")&&isString(e[t]??""))}var ANYTHING=["anything",()=>!0],BOOLEAN=["true or false",e=>typeof e=="boolean"],TEXT=[
"a string",isString],FILLED=["a string that is not empty",e=>isString(e)&&!!e],RECORD=["an object",isRecord],KEYS=["a li\
st of keys",e=>isListOf(e,isString)],BOUND=["a number or a bigint",e=>typeof e=="bigint"||typeof e=="number"&&!Number.isNaN(
e)],COMMAND_NAME=["one word with no leading '-'",isWord];function isExit(e){return e==="help"||e==="version"||e==="inter\
rupt"}function takesValues(e){return e!=="boolean"&&e!=="count"&&!isExit(e)}var anyKind=()=>!0,hasResult=e=>!isExit(e),hasChoices=e=>e===
"string"||e==="number"||e==="integer",hasBounds=e=>e==="number"||e==="integer"||e==="bigint"||e==="count",ARGUMENT_FIELDS={
type:[ANYTHING],short:[["one character, and not '-', '=' or white space",e=>isName(e)&&isOneCharacter(e)],anyKind,"optio\
n"],long:[["false, or a name with no leading '-', no '=' and no white space",e=>e===!1||isName(e)],anyKind,"option"],aliases:[
["a list of names without dashes",e=>isListOf(e,isName)],anyKind,"option"],required:[BOOLEAN,hasResult],default:[ANYTHING,
hasResult],choices:[["a list, or an object of descriptions",e=>isRecord(e)?Object.values(e).every(isString):Array.isArray(
e)],hasChoices],ignoreCase:[BOOLEAN,e=>e==="string"],min:[BOUND,hasBounds],max:[BOUND,hasBounds],multiple:[BOOLEAN,takesValues],
arity:[["a whole number of 2 or more, or [min, max] where min is at most max",isArity],takesValues],delimiter:[FILLED,takesValues],
map:[BOOLEAN,takesValues,"option"],implicit:[ANYTHING,takesValues,"option"],attached:[BOOLEAN,takesValues,"option"],hyphenValues:[
BOOLEAN,takesValues,"option"],negatable:[BOOLEAN,hasResult,"option"],global:[BOOLEAN,anyKind,"option"],passthrough:[BOOLEAN,
anyKind,"positional"],env:[["the name of a variable",isName],hasResult],envAliases:[["a list of variable names",e=>isListOf(
e,isName)],hasResult],secret:[BOOLEAN,hasResult],requires:[KEYS,hasResult],conflicts:[KEYS,hasResult],requiredUnless:[KEYS,
hasResult],requiredIf:[RECORD,hasResult],implies:[RECORD,hasResult],description:[TEXT],valueName:[FILLED,takesValues],heading:[
FILLED],hidden:[BOOLEAN],defaultText:[TEXT,hasResult],deprecated:[TEXT],text:[["a string or a function",e=>isString(e)||
typeof e=="function"],e=>e==="interrupt"],complete:[["'file', 'directory' or a function",e=>e==="file"||e==="directory"||
typeof e=="function"],takesValues],extensions:[["a list of file extensions such as '.json'",e=>isListOf(e,isExtension)&&
e.length>0],takesValues],format:[["a function",e=>typeof e=="function"],takesValues]},GROUP_FIELDS={members:[KEYS],required:[
BOOLEAN],multiple:[BOOLEAN],together:[BOOLEAN],lastWins:[BOOLEAN],requires:[KEYS],conflicts:[KEYS]},COMMAND_FIELDS={name:[
FILLED],version:[FILLED],description:[TEXT],usage:[FILLED],examples:[["a list of { command, description }",e=>isListOf(e,
isExample)]],epilog:[TEXT],options:[RECORD],positionals:[RECORD],groups:[RECORD],commands:[RECORD],defaultCommand:[TEXT],
commandRequired:[BOOLEAN],aliases:[["a list of words",e=>isListOf(e,isWord)]],hidden:[BOOLEAN],heading:[FILLED],deprecated:[
TEXT],standalone:[BOOLEAN],stopEarly:[BOOLEAN],unknown:[["'collect'",e=>e==="collect"]],repeats:[["'last' or 'error'",e=>e===
"last"||e==="error"]],syntax:[["'gnu'",e=>e==="gnu"]],help:[BOOLEAN],messages:[RECORD],envPrefix:[["the start of a varia\
ble name",isName]]};function checkField(e,t,n,s,o="string"){const i=t[n];Array.isArray(i)||failUnknownField(e,t,n);const r=i[0],
c=i[1],a=i[2];s===void 0||s===!1&&r===BOOLEAN||(a!==void 0&&a!==e.role&&fail(e,`'${n}' is for ${a}s only`),c!==void 0&&!c(
o)&&failWrongKind(e,n,o),r[1](s)||fail(e,`'${n}' must be ${r[0]}`))}function failUnknownField(e,t,n){const s=`unknown fi\
eld ${quote(n)}`;fail(e,withSuggestion(s,n,Object.keys(t)))}function failWrongKind(e,t,n){const s=n==="converter"||n==="\
schema"?`a ${n} as the type`:`the type '${n}'`;fail(e,`'${t}' cannot be used with ${s}`)}function checkFields(e,t,n){isRecord(
n)||fail(e,"it must be an object");const s=Object.keys(n);for(let o=0;o<s.length;o++)checkField(e,t,s[o],n[s[o]])}var TYPE_NAMES=[
"string","boolean","integer","number","count","bigint","help","version","interrupt"];function kindOf(e,t){if(t===void 0)
return"string";if(!TYPE_NAMES.includes(t))return customKindOf(e,t);if(e.role==="option"||takesValues(t))return t;fail(e,
`the type '${t}' is for options only`)}function customKindOf(e,t){const n=t;if(typeof n?.["~standard"]?.validate=="funct\
ion")return n.async===!0&&fail(e,"its schema is asynchronous"),"schema";if(typeof t=="function")return"converter";const s=joinList(
[...TYPE_NAMES.map(String),"a function"],"or");fail(e,`unknown type ${quote(isString(t)?t:typeof t)}; expected a Standar\
d Schema, ${s}`)}function createArgument(e,t,n){const s=takesValues(n)?1:0;return{role:e,key:t,id:-1,kind:n,shape:isExit(
n)?"exit":"single",fewest:s,most:s,allowed:void 0,negates:!1,once:!1,variables:void 0,implied:void 0,type:void 0,short:void 0,
long:void 0,aliases:void 0,required:void 0,default:void 0,choices:void 0,ignoreCase:void 0,min:void 0,max:void 0,multiple:void 0,
arity:void 0,delimiter:void 0,map:void 0,implicit:void 0,attached:void 0,hyphenValues:void 0,negatable:void 0,global:void 0,
passthrough:void 0,env:void 0,envAliases:void 0,secret:void 0,requires:void 0,conflicts:void 0,requiredUnless:void 0,requiredIf:void 0,
implies:void 0,description:void 0,valueName:void 0,heading:void 0,hidden:void 0,defaultText:void 0,deprecated:void 0,text:void 0,
complete:void 0,extensions:void 0,format:void 0}}function compileArgument(e,t,n,s){const o={path:e,role:t,key:n};isRecord(
s)||fail(o,"it must be an object");const i=kindOf(o,s.type),r=createArgument(t,n,i);r.type=s.type;for(const a in s){if(a===
"type"||!Object.hasOwn(s,a))continue;const l=s[a];checkField(o,ARGUMENT_FIELDS,a,l,i),r[a]=l}const c=findFieldConflict(r);
return c&&fail(o,c),t==="option"&&settleNames(o,r),settleShape(r),r.negates=r.negatable??(i==="boolean"||i==="count"),r.
choices&&settleChoices(o,r),r.default!==void 0&&checkDefault(o,r),r.implicit!==void 0&&checkImplicit(o,r),r}function findFieldConflict(e){
const{arity:t,delimiter:n,map:s,multiple:o,min:i,max:r,passthrough:c}=e,a=e.implicit!==void 0;if(e.required&&e.default!==
void 0)return incompatible("required","default");if(i!==void 0&&r!==void 0&&i>r)return"'min' is greater than 'max'";if(e.
ignoreCase&&!e.choices)return"'ignoreCase' needs 'choices'";if(s&&o)return incompatible("map","multiple");if(e.envAliases&&
!e.env)return"'envAliases' needs 'env'";if(e.extensions&&e.complete!=="file")return`'extensions' needs complete: "file"`;
if(n){if(c)return incompatible("delimiter","passthrough");if(typeof t=="number")return incompatible("delimiter","arity");
if(!o&&!s)return"'delimiter' needs 'multiple' or 'map'"}if(t){if(e.env)return incompatible("env","arity");if(s)return incompatible(
"map","arity");if(e.attached)return incompatible("attached","arity");if(a)return incompatible("implicit","arity");if(c)return incompatible(
"passthrough","arity");if(o&&e.role==="positional")return"'arity' with 'multiple' is for options only"}}function settleNames(e,t){
const n=shortNameOf(t.key,t),s=longNameOf(t.key,t),o=t.long===void 0?s??n:void 0;o!==void 0&&!isName(o)&&fail(e,`${quote(
o)} cannot be typed as a name; set 'long'`),!n&&!s&&!t.aliases?.length&&fail(e,"it has no name to type; set 'short' or '\
long'"),t.short=n,t.long=s}function settleShape(e){const{arity:t,multiple:n,passthrough:s}=e;typeof t=="number"?(e.fewest=
e.most=t,e.shape=n?"tuples":"list"):t?(e.fewest=t[0],e.most=Math.min(t[1],MAX_WORDS)|0,e.shape="list"):n||s?(e.role==="p\
ositional"&&(e.most=MAX_WORDS),e.shape="list"):e.map&&(e.shape="map"),hasOptionalValue(e)&&(e.fewest=0,e.attached??=!0),
e.role==="positional"&&(e.fewest||=1)}function settleChoices(e,t){const{choices:n,kind:s}=t,o=Array.isArray(n)?n:Object.
keys(n);o.length===0&&fail(e,"'choices' is empty");for(const i of o)isOfKind(s,i)||fail(e,`'choices' must list values of\
 the type '${s}'`);t.allowed=o}function checkDefault(e,t){const n=t.default;if(n===null||typeof n=="function"||t.shape===
"single"&&!findValueProblem(t,n))return;const s=findResultProblem(t,n);s&&fail(e,`its 'default' ${s}`)}function checkImplicit(e,t){
for(const n of[t.implicit].flat()){const s=isOfKind(t.kind,n)&&findValueProblem(t,n);s&&fail(e,`its 'implicit' ${s}`)}}function addArguments(e,t,n){
const s=Object.keys(n);for(let o=0;o<s.length;o++){const i=s[o],r=compileArgument(e.path,t,i,n[i]);t==="option"?addOption(
e,r):addPositional(e,r)}}function checkKeyIsFree(e,t){const n=t.key;if(n==="__proto__"&&fail(placeOf(e,t),"the key '__pr\
oto__' cannot be used"),!Object.hasOwn(e.blank,n)&&!e.hasExitOptions)return;const s=findNamed(e,n);s&&fail(placeOf(e,t),
`another ${s.role} has the same key, here or in a command above`)}function addArgument(e,t){if(checkKeyIsFree(e,t),t.id=
e.arguments.push(t)-1,e.byKey?.set(t.key,t),t.shape==="exit"){e.hasExitOptions=!0;return}const{kind:n,default:s}=t,o=typeof s==
"function"||(s===void 0?isCollected(t):t.shape!=="single"||Array.isArray(s));o&&e.withFreshDefault.push(t),s===void 0&&(n===
"boolean"&&(t.default=!1),n==="count"&&(t.default=0)),e.blank[t.key]=o?void 0:t.default,(t.env||e.envPrefix)&&(t.variables=
variablesOf(e,t),t.variables&&e.withEnv.push(t)),(t.required||t.requires||t.conflicts||t.requiredUnless||t.requiredIf||t.
implies||t.deprecated!==void 0||n==="count"&&t.min!==void 0)&&e.withRules.push(t),t.deprecated!==void 0&&(e.hasDeprecations=
!0)}function variablesOf({envPrefix:e},{env:t,envAliases:n,role:s,arity:o,long:i,key:r}){if(t)return[t,...n??[]];if(!(s!==
"option"||o))return[e+(i||r).toUpperCase().replace(/[-.]/g,"_")]}function addOption(e,t){addArgument(e,t),t.kind==="vers\
ion"&&!e.version&&fail(placeOf(e,t),"it needs a 'version' in the spec"),t.once=e.refusesRepeats&&t.kind!=="count"&&!isCollected(
t),t.short&&addOwnSpelling(e,t,!1,t.short),t.long&&addOwnSpelling(e,t,!0,t.long),t.aliases?.forEach(n=>addOwnSpelling(e,
t,!isOneCharacter(n),n))}function addOwnSpelling(e,t,n,s){const o=addSpelling(e.spellings,t,n,s);o&&fail(placeOf(e,t),`${quote(
spell(o))} is already a spelling of ${quote(o.option.key)}`)}function addPositional(e,t){const n=placeOf(e,t);if(`${Number(
t.key)>>>0}`===t.key&&fail(n,"its key cannot be an integer, because JavaScript reorders such keys"),addArgument(e,t),t.passthrough)
return setPassthrough(e,t);const s=e.room>=MAX_WORDS&&e.positionals.find(({most:i})=>i===MAX_WORDS),o=requiredWordsOf(t);
t.most===MAX_WORDS?(s&&fail(n,`both it and ${quote(s.key)} have no upper limit`),e.openAfter=1+(t.required?e.needed:e.room)):
s&&!s.required&&(e.openAfter+=o),e.needed+=o,e.room+=t.most,e.positionals.push(t)}function setPassthrough(e,t){const n=placeOf(
e,t),s=e.passthrough;s&&s!==e.parent?.passthrough&&fail(n,`${quote(s.key)} is already the 'passthrough'`),e.stopEarly&&fail(
n,"'passthrough' cannot be used with 'stopEarly'"),e.passthrough=t}function addGroups(e,t){for(const n of Object.keys(t))
addGroup(e,n,t[n])}function addGroup(e,t,n){const s={path:e.path,role:"group",key:t};checkFields(s,GROUP_FIELDS,n),checkKeyIsFree(
e,s),n.members?.length||fail(s,"it has no 'members'");const o=!!(n.multiple||n.together);o&&n.lastWins&&fail(s,incompatible(
"lastWins",n.multiple?"multiple":"together"));const i=new Set;for(const c of n.members){const a=resolveKey(e,s,"members",
c);i.has(a)&&fail(s,`'members' names ${quote(c)} twice`),!o&&a.role==="option"&&a.kind==="boolean"&&a.default===!0&&fail(
s,`${quote(c)} defaults to true, but only one may be on`),i.add(a)}const r={role:"group",key:t,members:[...i],required:!!n.
required,multiple:o,together:!!n.together,lastWins:!!n.lastWins,requires:n.requires,conflicts:n.conflicts};e.groups.push(
r),e.byKey?.set(t,r),e.blank[t]=void 0,e.hasImplications||=r.lastWins}function resolveRules(e){const{parent:t,withRules:n,
groups:s}=e;for(const o of[...n.slice(t?.withRules.length),...s.slice(t?.groups.length)]){const i=placeOf(e,o),{requires:r,
conflicts:c,requiredUnless:a,requiredIf:l,implies:u}=o,f={requires:r,conflicts:c,requiredUnless:a,requiredIf:l&&Object.keys(
l)};for(const[d,p=[]]of Object.entries(f))for(const h of p)resolveKey(e,i,d,h);u&&(e.hasImplications=!0,o.implied=Object.
entries(u).filter(([,d])=>d!==void 0).map(([d,p])=>compileImplication(e,i,d,p)))}}function resolveKey(e,t,n,s){return findNamed(
e,s)??failUndeclared(t,n,s,e.byKey.keys())}function compileImplication(e,t,n,s){const o=resolveKey(e,t,"implies",n);(o.role===
"group"||o.shape==="exit"||n===t.key)&&fail(t,`'implies' names ${quote(n)}, which is not another argument with a value`);
const i=s===null?"cannot be null":findResultProblem(o,s);i&&fail(t,`the value that it implies for ${quote(n)} ${i}`);const c=(o.
negates||o.most===0)&&(s===!1||isEqual(s,negatedValue(o)));return{target:o,value:s,off:c}}function isBuiltIn(e){return e.
id<0}var builtIns;function builtIn(e){return builtIns??={help:createArgument("option","help","help"),version:createArgument(
"option","version","version")},builtIns[e]}function addBuiltIns(e){e.builtInHelp&&addBuiltIn(e,"help","h"),e.version&&addBuiltIn(
e,"version","V")}function addBuiltIn({spellings:e,hasExitOptions:t},n,s){t&&e.all.some(({option:i})=>i.kind===n)||(addSpelling(
e,builtIn(n),!1,s),addSpelling(e,builtIn(n),!0,n))}function compileMessages(e){const t={path:[]},n=english(),s=Object.keys(
n);for(const i of Object.keys(e))Object.hasOwn(n,i)||failUndeclared(t,"messages",i,s);const o={};for(const i of s){const r=e[i]??
n[i],c=l=>{const u=typeof r=="function"?r(l):r;return typeof u=="string"?u:fail(t,`the message '${i}' must be a string, \
or return one`)},a=typeof n[i]=="function";(!a||typeof r!="function")&&(o[i]=c({})),a&&(o[i]=c)}return o}var MAX_DEPTH=32;
function compileCommand(e,t,n,s){const o={path:n};checkFields(o,COMMAND_FIELDS,e),t&&(e.name||e.messages)&&fail(o,`'${e.
name?"name":"messages"}' is for the root only`),n.length>MAX_DEPTH&&fail(o,`commands can be nested at most ${MAX_DEPTH} \
levels deep`);const i=createCommand(e,t,n,s);return e.options&&addArguments(i,"option",e.options),e.positionals&&addArguments(
i,"positional",e.positionals),e.groups&&addGroups(i,e.groups),(e.commands||e.defaultCommand!==void 0)&&addCommands(i),t&&
inheritOptions(i,t),addBuiltIns(i),addOwnKeys(i),i.withRules.length+i.groups.length>0&&resolveRules(i),i}function createCommand(e,t,n,s){
return{spec:e,parent:t,path:n,byDefault:s,gnu:e.syntax==="gnu"||!!t?.gnu,refusesRepeats:e.repeats?e.repeats==="error":!!t?.
refusesRepeats,builtInHelp:e.help??t?.builtInHelp??!0,collects:e.unknown==="collect"||s&&t.collects,stopEarly:!!e.stopEarly,
version:e.version??t?.version,envPrefix:e.envPrefix??t?.envPrefix,defaultCommand:e.defaultCommand,messages:e.messages?compileMessages(
e.messages):t?.messages,spellings:createSpellings(),positionals:[],passthrough:t?.passthrough,needed:0,room:0,openAfter:MAX_WORDS,
commandKeys:void 0,arguments:t?.arguments.slice()??[],groups:t?.groups.slice()??[],withEnv:t?.withEnv.slice()??[],withRules:t?.
withRules.slice()??[],withFreshDefault:t?.withFreshDefault.slice()??[],hasUnknown:e.unknown==="collect"||!!t?.hasUnknown,
hasImplications:!!t?.hasImplications,hasDeprecations:e.deprecated!==void 0||!!t?.hasDeprecations,hasExitOptions:!!t?.hasExitOptions,
exempt:e.standalone?t:t?.exempt,blank:t?{...t.blank}:{},children:void 0,defaultChild:void 0,byKey:void 0,exclusions:void 0,
standaloneKeys:void 0,defaultSpellings:void 0}}function addCommands(e){const{commands:t={},defaultCommand:n}=e.spec,[s,o]=COMMAND_NAME,
i=new Map;for(const r of Object.keys(t)){const c={path:[...e.path,r]},a=t[r];r==="__proto__"&&fail(c,"the key '__proto__\
' cannot be used"),o(r)||fail(c,`its name must be ${s}`),isRecord(a)||fail(c,"it must be an object");for(const l of["ali\
ases","description","heading","deprecated"])checkField(c,COMMAND_FIELDS,l,a[l]);for(const l of[r,...a.aliases??[]]){const u=i.
get(l);u&&fail(c,`${quote(l)} is already a name of the command ${quote(u)}`),i.set(l,r)}}i.size>0&&(e.commandKeys=i),n!==
void 0&&!Object.hasOwn(t,n)&&failUndeclared(e,"defaultCommand",n,i.values())}function inheritOptions(e,t){for(const{option:n,
long:s,name:o}of t.spellings.all)(n.global||e.byDefault&&!isBuiltIn(n))&&addSpelling(e.spellings,n,s,o)}function addOwnKeys(e){
const{path:t,parent:n}=e;(n||e.commandKeys)&&addOwnKey(e,"command",n&&t.join(" ")),e.hasUnknown&&addOwnKey(e,"unknown",void 0)}
function addOwnKey(e,t,n){const s=findNamed(e,t);s&&fail(placeOf(e,s),`the key '${t}' is reserved, because the result al\
ready uses it`),e.blank[t]=n}var roots;function compile(e){const t=(roots??=new WeakMap).get(e);if(t)return t;const n=compileCommand(
e,void 0,[],!1);return roots.set(e,t===null?n:null),n}function childOf(e,t){const n=e.children??=new Map;return n.has(t)||
n.set(t,compileChild(e,t,!1)),n.get(t)}function defaultChildOf(e){return e.defaultChild??=compileChild(e,e.defaultCommand,
!0)}function defaultChainOf(e){return e.defaultCommand===void 0?[e]:[e,...defaultChainOf(defaultChildOf(e))]}function commandAt(e,t=""){
let n=compile(e);for(const s of t.split(" ").filter(Boolean)){const o=n.commandKeys?.get(s);if(o===void 0)throw new RangeError(
`'command': there is no command ${quote(t)}`);n=childOf(n,o)}return n}function allCommandsOf(e){const t=Object.keys(e.spec.
commands??{});return[e,...t.flatMap(n=>allCommandsOf(childOf(e,n)))]}function compileChild(e,t,n){const s=e.spec.commands[t];
return compileCommand(s,e,[...e.path,t],n)}function ancestorsOf(e){return e.parent?[...ancestorsOf(e.parent),e]:[e]}function shownCommands({
spec:e}){const t=e.commands??{};return Object.keys(t).filter(n=>!t[n].hidden)}function requiresCommand({commandKeys:e,spec:t}){
return e!==void 0&&t.commandRequired!==!1&&t.defaultCommand===void 0}function programNameOf(e){return ancestorsOf(e)[0].
spec.name??echo(programName())}function titleOf(e){return[programNameOf(e),...e.path].join(" ")}function valueNameOf(e,{
valueName:t,map:n,long:s,key:o}){return t||(n?messagesOf(e).pairPlaceholder:(s||kebabCase(o)||o).replaceAll("-","_").toUpperCase())}
function placeholderOf(e,t,n=!1){const{arity:s,most:o}=t,i=valueNameOf(e,t),r=c=>n?`[${c}]`:`<${c}>`;if(typeof s=="numbe\
r"){const c=i.split(" ");if(c.length===s)return c.map(r).join(" ");if(s<=3)return Array(s).fill(r(i)).join(" ")}return r(
i)+(o>1?"...":"")}function valueSyntax(e,t,n){const{most:s,fewest:o,kind:i,attached:r}=t;if(s===0)return i==="count"?"..\
.":"";const c=hasOptionalValue(t),a=placeholderOf(e,t,o===0&&!c);if(!r)return c?` [${a}]`:` ${a}`;const l=n?`=${a}`:a;return c?
`[${l}]`:l}function optionNameOf(e,t){const n=bestSpelling(e.spellings,t);return n?spell(n):optionNameOf(e.parent,t)}function labelOf(e,t){
return t.role==="option"?optionNameOf(e,t):`<${valueNameOf(e,t)}>`}function positionalSyntax(e,t){const{passthrough:n,required:s}=t;
if(!n)return placeholderOf(e,t,!s);const o=`-- ${placeholderOf(e,t)}`;return s?o:`[${o}]`}function memberSyntax(e,t){if(t.
role==="group")return groupSyntax(e,t);if(t.role==="positional")return valueNameOf(e,t);const n=optionNameOf(e,t);return n+
valueSyntax(e,t,n.startsWith("--"))}function groupSyntax(e,t){const n=t.members.filter(isShown).map(s=>memberSyntax(e,s));
return n.length===1&&n[0][0]==="-"?n[0]:t.together?`<${n.join(" ")}>`:`<${n.join("|")}>${t.multiple?"...":""}`}function ownSyntax(e){
const{parent:t,positionals:n}=e,s=e.groups.slice(t?.groups.length).filter(r=>r.required&&isShown(r)),o=r=>n.find(c=>r.members.
includes(c)),i=r=>s.some(c=>c.members.includes(r));return[...e.arguments.slice(t?.arguments.length).filter(r=>r.role==="\
option"&&r.required&&!r.hidden).map(r=>memberSyntax(e,r)),...s.filter(r=>!o(r)).map(r=>groupSyntax(e,r)),...n.flatMap(r=>i(
r)?s.filter(c=>o(c)===r).map(c=>groupSyntax(e,c)):r.hidden?[]:[positionalSyntax(e,r)])]}function callOf(e,t){const n=e.exempt?.
path.length??-1;return[programNameOf(e),...ancestorsOf(e).slice(0,-1).flatMap((s,o)=>[...o>n?t(s):[],e.path[o]])]}function usageOf(e){
const{spec:t,spellings:n,passthrough:s}=e,o=messagesOf(e);if(t.usage)return t.usage.replace(/^\s*usage:/i,"").trim();const i=callOf(
e,ownSyntax);return n.all.some(({option:r})=>!r.hidden&&(!r.required||isExempt(e,r)))&&i.push(`[${o.optionsPlaceholder}]`),
i.push(...ownSyntax(e)),requiresCommand(e)?i.push(`<${o.commandPlaceholder}>`):shownCommands(e).length>0&&i.push(`[${o.commandPlaceholder}\
]`),s&&!s.hidden&&!isExempt(e,s)&&i.push(positionalSyntax(e,s)),i.join(" ")}function helpCommandOf(e){const t=e.spellings.
all.find(({option:s})=>s.kind==="help"&&!s.hidden);return t?[...callOf(e,({positionals:s})=>s.filter(({required:o})=>o).
map(o=>positionalSyntax(e,o))),optionNameOf(e,t.option)].join(" "):void 0}function showText(e){const t=echo(`${e}`,1/0);
return/^$|\s/.test(t)?`"${t}"`:t}function showValue(e){const t=n=>Array.isArray(n)?n.some(t):typeof n=="symbol"||typeof n==
"function"||isRecord(n)&&(typeof n.toString!="function"||n.toString===Object.prototype.toString);return t(e)?void 0:showText(
String(e))}function showItems(e,t){const{format:n,map:s}=e,o=s?Object.keys(t):[],i=itemsOf(e,t)?.map((r,c)=>{const a=n?showText(
n(r)):showValue(r);return a&&(s?`${showText(o[c])}=${a}`:a)});return i?.includes(void 0)?void 0:i}function arityOf({fewest:e,
most:t}){return{min:e,max:t===MAX_WORDS?1/0:t}}function defaultTexts(e){const{default:t,defaultText:n}=e;return n!==void 0?
n?[n]:[]:t==null||!t&&e.most===0||t===!1&&e.negatable||e.secret||typeof t=="function"?[]:showItems(e,t)??[]}function impliedTexts(e,{
target:t,value:n,off:s}){const o=labelOf(e,t);if(s&&t.negates&&/^--(?!no-)/.test(o))return[`--no-${o.slice(2)}`];const r=(t.
kind==="boolean"?n:hasOptionalValue(t)&&isEqual(n,t.implicit))?void 0:s?[`${n}`]:showItems(t,n);return r?t.arity?[[o,...r].
join(" ")]:(r.length>0?r:[""]).map(c=>`${o}=${c}`):[o]}function bracketNotes(e){return e.flatMap(t=>t?[`[${t.replace(/\s*\n\s*/g,
" ")}]`]:[])}function deprecationNote(e,t){return t!==void 0&&messagesOf(e).deprecatedNote({advice:t})}function argumentNotes(e,t,n,s){
const o=messagesOf(e),{allowed:i,min:r,max:c,arity:a,delimiter:l,variables:u}=t,f=t.role==="option",d=defaultTexts(t),p=(t.
implied??[]).filter(({target:g})=>!g.hidden&&!g.secret).flatMap(g=>impliedTexts(e,g)),h=Array.isArray(a)?a[0]>1||a[1]<1/0:
a>3;return bracketNotes([f&&t.required&&!isExempt(e,t)&&o.requiredNote,i&&s&&o.choicesNote({choices:i.map(showText)}),(r??
c)!==void 0&&o.rangeNote({min:r,max:c}),h&&o.arityNote(arityOf(t)),f&&(t.multiple||t.map)&&o.repeatableNote,l&&o.delimiterNote(
{delimiter:echo(l)}),d.length>0&&o.defaultNote({values:d}),p.length>0&&o.impliesNote({values:p}),u&&o.envNote({variables:[
...u]}),n.length>0&&o.aliasesNote({aliases:n}),deprecationNote(e,t.deprecated)])}function declaredSpellingsOf(e,t){const n=shortNameOf(
e,t),s=longNameOf(e,t),o=Array.isArray(t.aliases)?t.aliases:[];return[...n?[`-${n}`]:[],...s?[`--${s}`]:[],...o.map(i=>spell(
{name:i,long:!isOneCharacter(`${i}`)}))]}function declaredCommandsOf(e){const t=new Map([[e,{path:[],shown:!0}]]);for(const[
{commands:n},{path:s,shown:o}]of t)for(const[i,r]of Object.entries(n??{}))!r||t.has(r)||t.set(r,{path:[...s,i],shown:o&&
!r.hidden});return t}function ownArgumentsOf({options:e,positionals:t},{path:n,shown:s}={path:[],shown:!0}){return[e,t].
flatMap((o,i)=>Object.entries(o??{}).filter(([,r])=>r).map(([r,c])=>({path:n,key:r,spec:c,spellings:i?[]:declaredSpellingsOf(
r,c),shown:s&&!c.hidden})))}function declaredArgumentsOf(e){return[...declaredCommandsOf(e)].flatMap(([t,n])=>ownArgumentsOf(
t,n))}function standaloneKeysOf(e){const{commands:t={}}=e.spec;return e.standaloneKeys??=new Set(Object.keys(t).filter(n=>[
...declaredCommandsOf(t[n]).keys()].some(s=>s.standalone)))}function defaultSpellingsOf(e){if(!e.defaultSpellings){const t=new Set(
[e.spec]);for(const{commands:n,defaultCommand:s}of t){const o=s&&n?.[s];o&&t.add(o)}e.defaultSpellings=new Set([...t].slice(
1).flatMap(n=>ownArgumentsOf(n)).flatMap(({spellings:n})=>n))}return e.defaultSpellings}function longNamesOf({spellings:e}){
return e.filter(isLong).map(t=>t.slice(2))}function descriptionBlocks(e,t){const n=blocksOf(e??"");return t?firstParagraph(
n):n}function descriptionOf(e,{description:t,kind:n}){const s=messagesOf(e);return n==="help"?t??s.helpDescription:t??(n===
"version"?s.versionDescription:"")}function showsNegation(e,t){const{negatable:n,default:s}=t.option;return(n||s===!0||s===
null)===!0&&hasNegation(e.spellings,t)}function argumentRow(e,t,n,s=spellingsOf(e.spellings,t)){const o=s.find(u=>!u.long),
i=s.find(u=>u.long),r=[o&&spell(o),i&&`--${showsNegation(e,i)?"[no-]":""}${i.name}`],c=s.filter(u=>u!==o&&u!==i).map(u=>spell(
u)),{secret:a}=t,l=isRecord(t.choices)&&!n&&!a?Object.entries(t.choices):[];return{argument:t,term:t.role==="option"?r.filter(
Boolean).join(", ")+valueSyntax(e,t,!!i):positionalSyntax(e,t),description:descriptionBlocks(descriptionOf(e,t),n),notes:argumentNotes(
e,t,c,!a&&!l.length),choices:l}}function commandRow(e,t){const n=messagesOf(e),{description:s,aliases:o=[],deprecated:i}=e.
spec.commands[t]??{};return{term:t,description:descriptionBlocks(s,!0),notes:bracketNotes([t===e.defaultCommand&&n.defaultCommandNote,
o.length>0&&n.aliasesNote({aliases:[...o]}),deprecationNote(e,i)]),choices:[]}}function hasHelpCommand(e){return e.builtInHelp&&
e.commandKeys?.has("help")===!1}function commandRows(e){const t=shownCommands(e).map(n=>commandRow(e,n));if(t.length>0&&
hasHelpCommand(e)){const n=blocksOf(messagesOf(e).helpCommandDescription);t.push({...commandRow(e,"help"),description:n})}
return t}function sectionsOf(e,t){const{spec:n,passthrough:s}=e,o=messagesOf(e),i=new Map,r=u=>{const f=u.replace(/:$/,"");
return i.has(f)||i.set(f,[]),i.get(f)},c=(u,f)=>{f.hidden||r(u).push(argumentRow(e,f,t))};r(o.commandsHeading);const a=e.
needed>0&&standaloneKeysOf(e).size===0;for(const u of commandRows(e)){const f=n.commands[u.term];(f||!a)&&r(f?.heading??
o.commandsHeading).push(u)}r(o.argumentsHeading),r(o.optionsHeading);const l=ancestorsOf(e).flatMap(u=>u.positionals);for(const u of s?
[...l,s]:l)isExempt(e,u)||c(u.heading??o.argumentsHeading,u);for(const u of spellingsByOption(e.spellings).keys())isInherited(
e,u)?u.global&&c(o.globalOptionsHeading,u):c(u.heading??o.optionsHeading,u);return[...i].filter(([,u])=>u.length>0).map(
([u,f])=>({heading:u,rows:f}))}function isInherited(e,t){return!isBuiltIn(t)&&ownerOf(e,t)!==e}function defaultSectionsOf(e,t){
const{defaultCommand:n,spec:s,spellings:o}=e,i=messagesOf(e);if(n===void 0||s.commands[n].hidden)return[];const r=defaultChildOf(
e),c=r.arguments.slice(e.arguments.length).filter(isShown),a=[...shownCommands(r).filter(u=>!e.commandKeys.has(u)).map(u=>commandRow(
r,u)),...c.filter(({role:u})=>u==="positional").map(u=>argumentRow(r,u,t)),...c.flatMap(u=>{const f=spellingsOf(r.spellings,
u).filter(({long:d,name:p})=>!findSpelling(o,d,p));return f.length?[argumentRow(r,u,t,f)]:[]})],l=i.defaultCommandHeading(
{command:r.path.join(" ")});return[...a.length>0?[{heading:l,rows:a}]:[],...defaultSectionsOf(r,t)]}var GAP="  ",NARROWEST_DESCRIPTION=24;
function layOutHelp(e,t,n){const{description:s,deprecated:o,examples:i=[],epilog:r}=e.spec,c=messagesOf(e),a=[...sectionsOf(
e,t),...defaultSectionsOf(e,t)],l=bracketNotes([deprecationNote(e,o)]),u=a.some(({rows:d})=>d.some(hasShort)),f=(d,p)=>[
...fillLines(wordsOf(`${d}:`),n.width).map(h=>n.paint("heading",h)),...p];return[wrap(descriptionBlocks(s,t),n.width,l),
[layOutUsage(c.usageLabel,usageOf(e),n)],...a.map(({heading:d,rows:p})=>f(d,layOutRows(p,u,n))),i.length?f(c.examplesHeading,
layOutExamples(i,n)):[],wrap(blocksOf(r??""),n.width)].filter(d=>d.length>0).map(d=>d.join(`
`)).join(`

`)}function hasShort({term:e}){return/^-[^-]/.test(e)}function indent(e,t){return t.map(n=>n&&" ".repeat(e)+n)}function layOutRows(e,t,{
width:n,paint:s}){const o=({term:f})=>GAP.length+(t&&/^--\S/.test(f)?4:0),i=f=>o(f)+columns(f.term)+GAP.length,r=e.map(i),
c=r.filter(f=>f<=Math.max(n/2,30)),a=(c.length?c:r).reduce((f,d)=>Math.max(f,d)),l=n-a<NARROWEST_DESCRIPTION,u=l?Math.min(
10,Math.floor(n/4)):a;return e.flatMap(f=>{const d=o(f),p=fillLines([f.term],n-d).map(m=>paintSyntax(m,s)),h=layOutDescription(
f,n-u);if(l||i(f)>a||h.length===0)return[...indent(d,p),...indent(u,h)];const g=" ".repeat(a-i(f)+GAP.length);return hang(
" ".repeat(d)+p[0]+g,h,a)})}function layOutDescription(e,t){const n=e.choices.map(([s,o])=>`- ${showText(s)}${o&&`: ${o.
replaceAll(`
`," ")}`}`);return[...wrap(e.description,t,e.notes),...wrap(blocksOf(n.join(`
`)),t)]}function layOutExamples(e,{width:t,paint:n}){return e.flatMap(({command:s,description:o},i)=>{const r=wrap(blocksOf(
o??""),t-GAP.length),c=s.split(`
`).map(a=>n("literal",a));return[...i>0&&(o||e[i-1].description)?[""]:[],...indent(GAP.length,r),...indent(o?2*GAP.length:
GAP.length,c)]})}function findNegated(e,t,n=2){if(!t.startsWith("no-",n))return;const s=findLongAt(e.spellings,t,n+3);return s&&
isNegatable(s)?s:void 0}function findForm(e,t,n){const s=findLongAt(e.spellings,t,n),o=s??findNegated(e,t,n);return o&&{
spelling:o,negated:!s}}function findDefaultForm(e,t,n){if(e.defaultCommand===void 0)return;const s=t.slice(n,nameEnd(t)),
o=defaultSpellingsOf(e);if(!o.has(`--${s}`)&&!o.has(`-${s.slice(2)}`))return;const i=defaultChildOf(e);return findForm(i,
t,n)??findDefaultForm(i,t,n)}function findBySingleDash(e,t){const n=findForm(e,t,1)??(e.commandKeys&&findDefaultForm(e,t,
1));return n&&clusterMisleads(e,t,n)?n:void 0}function clusterMisleads(e,t,n){const s=nameEnd(t);for(let o=1;o<s;){const i=findShortAt(
e.spellings,t,o);if(!i){if(e.defaultCommand===void 0)break;e=defaultChildOf(e);continue}const{option:r,name:c}=i;if(o+=c.
length,r.most>0)return o<s;if(r.shape==="exit")return r!==n.spelling.option}return!1}function findByPrefix(e,t){const{spellings:n}=e,
s=[];if(!e.gnu||t==="--")return s;for(const o of t.startsWith("--no-")?[!1,!0]:[!1]){const i=new Set,r=t.slice(o?5:2);for(const c of n.
all)!c.long||!c.name.startsWith(r)||o&&!hasNegation(n,c)||(i.has(c.option)||s.push({spelling:c,negated:o}),i.add(c.option))}
return s}function findByTypographicDash(e,t){const n=t.slice(0,nameEnd(t)).replace(/^[\u2013\u2014][-\u2013\u2014]?/,""),s=findSpelling(
e.spellings,!1,n);return s?{spelling:s,negated:!1}:findForm(e,n,0)}function isNumber(e,t){const n=firstDigit(t);return n!==
void 0&&!e.gnu&&findShortAt(e.spellings,t,n)===void 0}function isValueLike(e,t){return!isDashed(t)||isNumber(e,t)||isPhrase(
t)&&findShortAt(e.spellings,t,1)===void 0}function asksForHelp(e,t){if(!isDashed(t))return!1;const n=isLong(t),o=findSpelling(
e.spellings,n,t.slice(n?2:1))?.option.kind;return o==="help"||o==="version"}function startsWithOption(e,t){return!!(isLong(
t)?findForm(e,t,2):findShortAt(e.spellings,t,1))}function textsOf({text:e,texts:t}){return t??(e===void 0?[]:[e])}var NO_WORD=1073741823,
MAX_FAULTS=20;function isFatal(e){const t=e?.code;return t==="unknown-option"||t==="ambiguous-option"||t==="unknown-comm\
and"||t==="too-long"}function isFull(e,t){return e.length===MAX_FAULTS&&e[MAX_FAULTS-1].index<=t}function report(e,t){if(isFatal(
e[0])||(isFatal(t)&&(e.length=0),isFull(e,t.index)))return;const n=e.filter(({index:s})=>s<=t.index).length;e.splice(n,0,
t),e.length=Math.min(e.length,MAX_FAULTS)}function createUse(e,t,n,s,o=!1,i=NO_WORD){const r=s[0];return{argument:e,source:t,
via:n,negated:o,index:i,textIndex:i,text:r,texts:s}}function createParse(e,t,n){return{command:e,values:{...e.blank},given:new Array(
e.arguments.length),faults:t,notices:n,computed:void 0}}function sourcesOf({command:e,given:t}){const n={};for(const{id:s,
key:o,shape:i}of e.arguments)i!=="exit"&&(n[o]=t[s]?.source??"default");return n}var MAX_LISTED=12,SAMPLE_SIZE=5;function shortenList(e,t=()=>0){
return e.length<=MAX_LISTED?[[...e],0]:[e.map(s=>({item:s,distance:t(s)})).sort((s,o)=>s.distance-o.distance).slice(0,SAMPLE_SIZE).
map(({item:s})=>s),e.length-SAMPLE_SIZE]}function nameUse(e,t){const n=messagesOf(e),{argument:s,source:o,via:i,negated:r,
impliedBy:c}=t,a=labelOf(e,s);if(c){const u=nameUse(e,c);return s.hidden?u:n.namedImplied({name:a,argument:u})}if(typeof i==
"string")return o==="env"?n.namedVariable({variable:i}):n.namedConfigKey({path:echo(i)});const l=i?spell(i,r):a;return l===
a||i?.long?n.namedArgument({name:l}):n.namedShortOption({short:l,long:a})}function nameMissing(e,t){const{variables:n}=t,
s=labelOf(e,t);return n?messagesOf(e).namedWithVariables({name:s,variables:[...n]}):messagesOf(e).namedArgument({name:s})}
function createErrorContext(e,t,n){const s=declaredArgumentsOf(ancestorsOf(n)[0].spec).filter(({spec:r})=>r.secret),o=s.
length>0,i=o?findSecretStart(e,s):1/0;return{matches:e,notices:t,command:n,hasSecrets:o,secretStart:i}}function foldName(e){
return e.toLowerCase().replace(/[-_]/g,"")}function findSecretStart({args:e,command:t,faults:n},s){if(t.arguments.some(a=>a.
secret&&a.role==="positional"))return 0;const o=s.filter(({spellings:a})=>a.length>0),i=o.flatMap(longNamesOf),r=[...i,...o.
map(({key:a})=>a)].map(foldName).filter(a=>a.length>1),c=o.flatMap(({spellings:a})=>a).filter(a=>!isLong(a)).map(a=>a.slice(
1));for(const[a,l]of n[0]?.code==="too-long"?[]:e.entries()){const u=foldName(l);if(r.some(f=>u.includes(f)))return a;for(const f of l.
split(/\s/)){const d=/^[-\u2013\u2014]*/.exec(f)[0].length,p=f.slice(d,nameEnd(f));if(d===0||!p)continue;const h=d===1?f:p.length===
1?p:"";if(c.some(g=>h.includes(g)))return a;if(i.some(g=>g.startsWith(p)))return f===l&&p.length===l.length-d?a+1:a}}return 1/0}
function mayBeSecret(e,t){return t!==NO_WORD&&t>=e.secretStart}function mayDefineSecret(e,t){return e.hasSecrets&&t.includes(
"=")}function echoWord(e,t){if(mayBeSecret(e,t))return;const n=e.matches.args[t];return echo(mayDefineSecret(e,n)?`${n.slice(
0,nameEnd(n))}=\u2026`:n)}var MAX_BIGINT_LENGTH=1e5;function refuse(e,t,n,s,o){report(e.faults,{code:"invalid-value",index:n,
use:t,text:s,why:o})}function readValue(e,t,n,s){const{argument:o}=t,{kind:i}=o;if(i==="string"&&o.allowed===void 0)return s;
if(i==="converter"||i==="schema")return readCustom(e,t,n,s);if(i==="string")return readChoice(o,s)??refuse(e,t,n,s,"choi\
ce");if(i==="boolean")return readSwitch(s)??refuse(e,t,n,s,"switch");const r=readNumeric(o,s);return typeof r=="string"?
refuse(e,t,n,s,r):r}function readSwitch(e){const t=e.toLowerCase();if(["true","yes","on","1"].includes(t))return!0;if(["\
false","no","off","0"].includes(t))return!1}function readChoice(e,t){const n=e.allowed;if(n.includes(t))return t;if(!e.ignoreCase)
return;const s=t.toLowerCase();return n.find(o=>o.toLowerCase()===s)}function readNumeric(e,t){const{kind:n,allowed:s}=e;
let o;return n==="bigint"?o=readBigint(t):n==="count"?o=readDigits(t)??"count":o=readDigits(t)??readNumber(t,n==="intege\
r"),s?.includes(o)===!1?"choice":typeof o=="string"||isInBounds(e,o)?o:"bounds"}function readDigits(e){let t=0;for(let n=0;n<
e.length;n++){const s=e.charCodeAt(n)-48;if(s<0||s>9)return;t=t*10+s}if(e!=="")return t>Number.MAX_SAFE_INTEGER?"too-lar\
ge":t}function splitSign(e){const t=e.trim(),n=t.replace(/^[+-]/,""),s=/^0x/i.test(n)?/(?<=[\da-f])_(?=[\da-f])/gi:/(?<=\d)_(?=\d)/g;
return[t[0]==="-",n.replace(s,"")]}function isWhole(e){return/^(?:\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.test(e)}function hasFraction(e){
const[t,n=0]=e.split(/e/i),[s,o=""]=t.split("."),i=Math.max(s.length+Number(n),0);return/[1-9]/.test((s+o).slice(i))}function readNumber(e,t){
const[n,s]=splitSign(e),o=isWhole(s);if(!o&&!/^(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(s))return t?"integer":"numb\
er";const i=Number(s),r=o||t?Number.MAX_SAFE_INTEGER:Number.MAX_VALUE;return i>r?"too-large":t&&!o&&hasFraction(s)?"inte\
ger":n&&(i>0||!t)?-i:i}function readBigint(e){const[t,n]=splitSign(e);return isWhole(n)?n.length>MAX_BIGINT_LENGTH?"too-\
large":t?-BigInt(n):BigInt(n):"integer"}function readCustom(e,t,n,s){const{argument:o}=t,{kind:i,type:r}=o;if(isFull(e.faults,
n))return;if(r===Boolean)return readSwitch(s)??refuse(e,t,n,s,"switch");const c=r===Number||r===parseInt||r===parseFloat;
if((c||r===BigInt)&&s.trim()===""||c&&Number.isNaN(r(s)))return refuse(e,t,n,s,"number");try{if(i==="converter")return r(
s);const l=validate(r,s);if(l?.issues)return refuse(e,t,n,s,{issues:l.issues});if(l)return l.value}catch(l){return refuse(
e,t,n,s,{thrown:l})}const a=placeOf(ownerOf(e.command,o),o);fail(a,"its schema is asynchronous")}function validate(e,t){
const n=e["~standard"].validate(t);if(!("then"in n))return n;n.then(void 0,()=>{});try{e.safeParse?.(t)}catch(s){if(!/^(?:\w+ ){0,4}synchronous parse\b/i.
test(`${s?.message}`))throw s}}function suggestionTip(e,t){return t===void 0?void 0:messagesOf(e).suggestionTip({names:[
echo(t)],more:0})}function shownForms({spellings:e},t){return e.all.filter(({option:n})=>!n.hidden).flatMap(n=>[spell(n),
...t&&hasNegation(e,n)?[spell(n,!0)]:[]])}function misplacedTip(e,t){const n=messagesOf(e),s=ancestorsOf(e).reverse();for(const{
parent:c,path:a}of s)if(c&&shownForms(c,!0).includes(t)){const l=titleOf(c);return n.parentOptionTip({option:t,owner:l,command:a.
at(-1)})}const o=({spec:c})=>shortenList(declaredArgumentsOf(c).filter(a=>a.shown&&a.path.length>0&&declares(a,t)).map(({
path:a})=>echo(a.join(" "))));let[i,r]=o(s.find(c=>!c.byDefault));return i.length>0?n.childOptionTip({option:t,commands:i,
more:r}):([i,r]=o(s.at(-1)),i.length>0?n.otherOptionTip({option:t,commands:i,more:r}):void 0)}function declares({spellings:e,
spec:t},n){const s=t.negatable??(t.type==="boolean"||t.type==="count");return e.includes(n)||s&&e.includes(n.replace(/^--no-/,
"--"))}function nearOption(e,t,n){const s=n.slice(0,nameEnd(n)).replace(/^-+/,""),o=shownForms(e,/^no/i.test(s)),i=(isLong(
n)?`-${s}`:t).toLowerCase(),r=o.find(a=>a.toLowerCase()===i);if(s.length<2&&(r||!isLong(n)))return r;const c=suggest(s,o.
filter(isLong).map(a=>a.slice(2)));return c===void 0?r:`--${c}`}function unknownOptionTip(e,{command:t,typed:n,index:s,meant:o}){
const i=messagesOf(t),r=e.matches.args[s];if(o&&!o.spelling.option.hidden)return suggestionTip(t,spell(o.spelling,o.negated));
if(o)return hasTypographicDash(r)?i.plainDashTip:void 0;const c=mayBeSecret(e,s)?r.slice(0,nameEnd(r)):n,a=c.replace(/^--no-/,
"--");return misplacedTip(t,c)??(a!==c&&shownForms(t,!1).includes(a)?i.noNegationTip({option:a}):suggestionTip(t,nearOption(
t,c,r)))??(t.room>0||t.passthrough?i.dashedArgumentTip:void 0)}function valuePrefixOf(e,t){return e.gnu&&!isLong(t)?t:`${t}\
=`}function attachTip(e,t){const{command:n,matches:{args:s,uses:o,dashesAt:i}}=e,r=new Set([t]),c=new Map;for(const a of o)
a.index>t||(a.argument.role==="positional"?r.add(a.index):c.set(a.index,a));for(const a of[...c.values()].reverse()){const{
argument:l,text:u,negated:f,via:d}=a,p=a.index+1;if(u!==void 0||f||!r.has(p))continue;const h=s[p],g=valuePrefixOf(n,spell(
d));if(!(l.most>0?hasOptionalValue(l)&&l.attached:g.endsWith("=")&&(l.kind==="count"?/^\d+$/.test(h):readSwitch(h)!==void 0))||
p===i)continue;const $=echoWord(e,p);return $===void 0?messagesOf(n).attachedValueTip({prefix:g}):messagesOf(n).attachTip(
{usage:g+$})}}function optionsEndedTip({command:e,matches:{args:t,dashesAt:n}},s){return n<0||e.passthrough?void 0:t.slice(
n+1,s+1).some((i,r)=>!isValueLike(e,i)&&(n+1+r===s||startsWithOption(e,i)))?messagesOf(e).optionsEndedTip:void 0}function defaultCommandTip({
matches:{args:e,entries:t,uses:n}},s){for(const{command:o,index:i,usesBefore:r}of t){const[c,...a]=n.slice(r),l=c?.index===
i&&c.via;if(!o.byDefault||typeof l!="object"||i>=s)continue;const u=a.find(d=>d.argument.role==="positional"),f=e[Math.min(
u?.index??s,s)];if(shownCommandNames(o.parent).includes(f)){const d=o.path.join(" ");return messagesOf(o).defaultCommandTip(
{option:spell(l),owner:d})}}}function strayWordTip(e,t){return optionsEndedTip(e,t)??defaultCommandTip(e,t)??attachTip(e,
t)}function shownCommandNames(e){const{commandKeys:t,spec:n}=e;return[...t??[]].filter(([,s])=>!n.commands[s].hidden).map(
([s])=>s)}function commandsTip(e){const[t,n]=shortenList(shownCommands(e));return t.length>0?messagesOf(e).commandsTip({
commands:t.map(s=>echo(s)),more:n}):void 0}function unknownCommandTip(e,t){const{command:n,matches:{args:s,dashesAt:o}}=e,
i=s[t],r=shownCommandNames(n);r.length>0&&n.builtInHelp&&r.push("help");const c=r.includes(i);return c&&o>=0&&o<t?messagesOf(
n).commandAfterDashesTip:strayWordTip(e,t)??(c?messagesOf(n).commandAfterArgumentsTip:suggestionTip(n,suggest(i,r))??commandsTip(
n))}function wordMissingValue(e,{use:t,got:n,refusedAt:s}){const{command:o,matches:{args:i}}=e,r=messagesOf(o),{argument:c,
via:a}=t,l=r.missingValue({argument:nameUse(o,t),...arityOf(c),count:n});if(typeof a!="object")return[l];const u=a.long?
spell(a):labelOf(o,c),f=valuePrefixOf(o,u),d=c.attached&&r.attachedValueTip({prefix:f});if(s===void 0){const m=n>0&&t.index<
i.length-1&&t.textIndex===t.index&&i[t.index].includes("=");return[l,d||m&&r.severalValuesTip]}if(c.fewest>1)return[l,r.
valuesEndedTip];const p=i[s];if(mayBeSecret(e,s)||mayDefineSecret(e,p)||d&&!isValueLike(o,p))return[l,d||r.dashedValueTip(
{prefix:f})];const g=echo(p);return[l,r.refusedValueTip({value:g,usage:f+g})]}function mayShowValue(e,{use:t,index:n}){const{
secret:s,map:o}=t.argument;return s||mayBeSecret(e,n)?!1:t.source!=="cli"||o?!0:!mayDefineSecret(e,textsOf(t)[n-t.textIndex]??
"")}function wordInvalidValue(e,t){const{command:n}=e,s=messagesOf(n),{use:o,text:i,why:r,index:c}=t,{secret:a,kind:l,role:u,
allowed:f}=o.argument,d=mayShowValue(e,t),p=nameUse(n,o),h=typeof r=="string"?expectationOf(n,o.argument,r,d?i:void 0):d?
echoMessage("thrown"in r?r.thrown:issuesText(r.issues),i):"";if(l==="count"&&o.text===void 0&&!a)return[s.invalidCount({
argument:p,count:Number(i),reason:h})];const g=d&&r!=="shape"?echo(i):void 0,m=d||a?s.invalidValue({argument:p,value:g,reason:h}):
s.invalidValueAt({argument:p,position:c+1,reason:h}),$=o.source==="cli",v=r==="choice"&&l==="string"&&!a?suggest(i,f):void 0;
return[m,suggestionTip(n,v)??($&&u==="positional"?strayWordTip(e,c):$&&r==="switch"&&l!=="boolean"&&s.booleanTypeTip)]}function issuesText(e){
return e.map(({message:t,path:n})=>{const s=Array.from(n??[],o=>String(typeof o=="object"?o.key:o)).join(".");return s?`${s}\
: ${t}`:t}).join("; ")}function expectationOf(e,t,n,s){const o=messagesOf(e),{min:i,max:r,shape:c}=t;switch(n){case"swit\
ch":return o.expectedBoolean;case"count":return o.expectedCount;case"number":return o.expectedNumber;case"integer":return o.
expectedInteger;case"too-large":return o.expectedSmallerNumber;case"bounds":return o.expectedRange({min:i,max:r});case"p\
air":return o.expectedPair;case"choice":{if(t.secret)return o.expectedSecretChoice;const[a,l]=shortenList(t.allowed,u=>s===
void 0?0:distanceTo(u,s));return o.expectedChoice({choices:a.map(showText),more:l})}case"shape":return c==="single"?o.expectedSingleValue:
c==="map"?o.expectedMap:t.arity?o.expectedListLength(arityOf(t)):o.expectedList}}function distanceTo(e,t){if(typeof e=="\
number")return Math.abs(e-Number(t))||0;const n=t.slice(0,80).toLowerCase();return editDistance(n,e.toLowerCase(),1/0)}function createError(e,t,n){
const s=messagesOf(e),o=new ParseError(t,{command:e.parent&&e.path.join(" "),usage:`${s.usageLabel} ${usageOf(e)}`,helpCommand:helpCommandOf(
e),...n}),i=t.some(({code:r})=>r==="missing-command");return setOrigin(o,{say:s,help:i?r=>layOutHelp(e,!0,r):void 0}),o}
function errorOf(e,t=[]){const{faults:n}=e,s=n[0],o="command"in s?s.command:e.command,i=createErrorContext(e,t,o),[r]=n.
flatMap(c=>c.code==="invalid-value"&&typeof c.why=="object"&&"thrown"in c.why&&mayShowValue(i,c)?[{cause:c.why.thrown}]:
[]);return createError(o,n.map(c=>problemOf(i,c)),r)}function problemOf(e,t){const[n,s]=wordFault(e,t),o=t.code==="inval\
id-config"?"invalid-value":t.code,i="uses"in t?t.uses[1]:"use"in t&&t.use,r=i?i.argument:"wanted"in t&&t.wanted,c="uses"in
t?t.uses[1].index:t.index;return{code:o,message:n,...s?{tip:s}:{},...r?{key:r.key}:{},...c===NO_WORD?{}:{index:c}}}function wordFault(e,t){
const{command:n,matches:s}=e,o=messagesOf(n),{index:i}=t,r=i+1;switch(t.code){case"unknown-option":return[wordUnknownOption(
e,t),unknownOptionTip(e,t)];case"ambiguous-option":{const[c,a]=shortenList(findByPrefix(n,t.typed).filter(({spelling:l})=>!l.
option.hidden).map(({spelling:l,negated:u})=>spell(l,u)));return[mayBeSecret(e,i)?o.ambiguousOptionAt({position:r}):o.ambiguousOption(
{option:echo(t.typed)}),c.length>0&&o.suggestionTip({names:c,more:a})]}case"unknown-command":{const c=echoWord(e,i);return[
c===void 0?o.unknownCommandAt({position:r}):o.unknownCommand({command:c}),unknownCommandTip(e,i)]}case"missing-command":
return[o.missingCommand,commandsTip(n)];case"unexpected-argument":{const c=echoWord(e,i);return[c===void 0?o.unexpectedArgumentAt(
{position:r}):o.unexpectedArgument({word:c}),strayWordTip(e,i)??(n.passthrough&&o.passthroughTip)]}case"missing-value":return wordMissingValue(
e,t);case"unexpected-value":{const{use:c}=t,a=`${labelOf(n,c.argument)}=`;return[o.unexpectedValue({argument:nameUse(n,c)}),
c.negated&&o.negatedValueTip({prefix:a})]}case"repeated-option":return[o.repeatedOption({argument:nameUse(n,t.use)})];case"\
invalid-value":return wordInvalidValue(e,t);case"invalid-config":return[o.invalidConfig];case"missing-required":return[wordMissingRequired(
n,t),emptyVariableTip(e,t.wanted)??optionsEndedTip(e,i)];case"conflict":{const[c,a]=t.uses.map(l=>nameUse(n,l));return[o.
conflict({argument:c,other:a})]}case"too-long":return[o.tooManyWords({count:s.args.length,limit:MAX_WORDS})]}}function wordUnknownOption(e,{
command:t,typed:n,index:s,meant:o}){const i=messagesOf(t);if(mayBeSecret(e,s))return i.unknownOptionAt({position:s+1});const r=e.
matches.args[s],c=echo(n==="--"&&isLong(r)?"--=":n);if(hasTypographicDash(r))return i.typographicDash({option:c,dash:r[0]});
if(o||isLong(r))return i.unknownOption({option:c});const a=n.slice(1),l=r.slice(0,r.indexOf(a,1)+a.length);return l===n?
i.unknownOption({option:c}):i.unknownLetter({option:c,cluster:echo(l)})}function wordMissingRequired(e,{wanted:t,demand:n}){
const s=messagesOf(e),o=p=>p.map(h=>nameMissing(e,h)),i=argumentsOf(t),[r,c]=shortenList(isShown(t)?i.filter(isShown):i),
a=o(r),l=t.role==="group"&&t.together,u=a.length===1?a[0]:(l?s.eachOf:s.oneOf)({members:a,more:c}),{requiredUnless:f=[],
requiredIf:d={}}=t;switch(n.rule){case"required":return s.missingRequired({argument:u});case"requires":return s.missingDependency(
{argument:nameUse(e,n.by),needed:u});case"requiredUnless":{const p=f.flatMap(h=>argumentsOf(findNamed(e,h)));return s.missingUnless(
{argument:u,others:o(p.filter(isShown))})}case"requiredIf":{const p=Object.entries(d).map(([h,g])=>{const m=findNamed(e,
h),$=m.role==="group";return s.condition({argument:$?h:s.namedArgument({name:labelOf(e,m)}),value:!$&&m.secret?void 0:showValue(
g)})});return s.missingIf({argument:u,conditions:p})}}}function emptyVariableTip({command:e,notices:t},n){const s=new Set(
argumentsOf(n));for(const o of t)if(o.code==="empty-variable"&&s.has(o.argument))return messagesOf(e).emptyVariableTip({
variable:o.variable})}var MAX_SUGGESTIONS=20;function warningsOf(e){return e.notices.length>0||e.command.hasDeprecations?
wordWarnings(e):[]}function wordWarnings({command:e,given:t,notices:n}){const s=messagesOf(e),o=[],i=new Set;for(const r of n)
if(r.code==="unread-variable"){const{argument:c,variable:a}=r,{envPrefix:l}=ownerOf(e,c);i.add(c.env?a:`${l}*`)}else if(r.
code==="invalid-section")o.push(s.invalidConfigSection({path:echo(r.path)}));else if(r.code==="stray-key"){const{parentPath:c,
key:a,candidates:l}=r,u=o.length<MAX_SUGGESTIONS?suggest(a,l()):void 0;o.push(s.unknownConfigKey({path:echo(c+a),suggestion:u&&
echo(c+u)}))}i.size>0&&o.unshift(s.envNotRead({variables:[...i]}));for(const{spec:{deprecated:r},path:c}of ancestorsOf(e)){
if(r===void 0)continue;const a=c.join(" ")||programNameOf(e);o.push(s.deprecatedCommand({command:a,advice:r}))}for(const{
id:r,deprecated:c}of e.withRules){const a=t[r];if(c===void 0||!a||a.impliedBy)continue;const l=nameUse(e,a);o.push(s.deprecatedArgument(
{argument:l,advice:c}))}return o}var total=0,totals;function markAsPrinted(e){(totals??=new WeakMap).set(e,++total)}function watchPrintedErrors(){
const e=total;return t=>t instanceof Error&&(totals?.get(t)??0)>e}var MAX_WIDTH=100;function layoutFor(e,t){const n=!t.print&&
isTerminal(e),s=c=>t.env?.[c]??readSetting(c),o=t.width??Math.min(n&&terminalWidth(e)||Number(/^\d+$/.exec(s("COLUMNS")??
""))||80,MAX_WIDTH),i=s("FORCE_COLOR"),r=t.color??(i?i!=="0"&&i!=="false":n&&!s("NO_COLOR")&&s("TERM")!=="dumb");return resolveLayout(
{width:o,color:r,styles:t.styles})}function createEarlyExit(e,{argument:t,via:n},s){const{kind:o,key:i,text:r=""}=t;let c,
a;if(o==="version")a=new EarlyExit(o,`${programNameOf(e)} ${e.version}`);else if(o==="interrupt")a=new EarlyExit(i,typeof r==
"function"?r():r);else{const l=typeof n=="object"&&!n.long&&bestSpelling(e.spellings,t).long;c=u=>layOutHelp(e,l,u),a=new EarlyExit(
"help",c(resolveLayout(s)))}return setOrigin(a,{say:messagesOf(e),help:c}),a}function printWarnings(e,t,n,s){const o=t.findIndex(
l=>`${l}`.includes("\uFFFD"))+1;if(o===0&&n.length===0)return;const i=messagesOf(e),r=o>0?[i.invalidEncoding({position:o}),
...n]:n,c=layoutFor("stderr",s).paint("error",i.warningLabel),a=r.map(l=>`${c} ${l}
`).join("");(s.print??print)("stderr",a)}function exitAfter(e,t,n=english()){const s=e instanceof ParseError;if(!s&&!(e instanceof
EarlyExit))throw e;const{say:o=n,help:i}=originOf(e)??{},r=s?"stderr":"stdout",c=s?layOutError(e,layoutFor(r,t),o):i?.(layoutFor(
r,t))??e.text,a=c&&!c.endsWith(`
`)?`${c}
`:c;let l=e.exitCode;if(t.print)a&&t.print(r,a);else{const u=a&&print(r,a);u&&!s&&(print("stderr",`${o.errorLabel} ${o.outputFailed(
{reason:u})}
`),l=1)}throw(t.exit??exit)(l),markAsPrinted(e),e}function exitWith(e){exitAfter(e,{})}function usageError(e,t,{command:n,
tip:s}={}){const o=i=>i.split(`
`).map(r=>echo(r,1/0)).join(`
`);return createError(commandAt(e,n),[{code:"custom",message:o(t),...s&&{tip:o(s)}}])}function convert(e,t=[]){const{command:n,
faults:s,uses:o,unknown:i}=e,r=createParse(n,s,t);for(let c=0;c<o.length;c++)apply(r,o[c]);return n.hasUnknown&&(r.values.
unknown=i.map(({text:c})=>c)),r}function apply(e,t){const{argument:n}=t,{id:s,key:o,shape:i}=n;if(i==="exit")return;const r=e.
given[s]!==void 0;e.given[s]=t,r&&n.once&&report(e.faults,{code:"repeated-option",index:t.index,use:t}),t.negated?e.values[o]=
negatedValue(n):i==="single"?e.values[o]=readSingle(e,t,r):i==="map"?(r||(e.values[o]={}),addPairs(e,t)):addItems(e,t,r)}
function addItems(e,t,n){const{key:s,shape:o,multiple:i,role:r}=t.argument,c=readItems(e,t),a=o==="tuples"?[c]:c;if(n&&(i||
r==="positional")){const l=e.values[s];for(let u=0;u<a.length;u++)l.push(a[u])}else e.values[s]=a}function readSingle(e,t,n){
const{argument:s,text:o}=t;return o!==void 0?readValue(e,t,t.textIndex,o):s.kind==="boolean"?!0:s.kind==="count"?countUp(
e,t,n):copyItem(s.implicit)}function countUp(e,t,n){const{argument:s}=t,i=(n?e.values[s.key]:defaultOf(e,s))??0,{max:r=Number.
MAX_SAFE_INTEGER}=s;if(i+1>r&&(i<=r||!n)){const c=s.max===void 0?"too-large":"bounds";refuse(e,t,t.index,`${i+1}`,c)}return i+
1}function splitItems({delimiter:e},t){return e===void 0?[t]:t===""?[]:t.split(e)}function indexOfText({textIndex:e},t){
return Math.min(e+t,NO_WORD)}function readItems(e,t){const n=textsOf(t),{kind:s,allowed:o,delimiter:i,implicit:r}=t.argument;
return n.length===0?r===void 0?[]:[r].flat().map(copyItem):s==="string"&&!o&&!i?n:readTexts(e,t,n)}function readTexts(e,t,n){
const s=[];for(let o=0;o<n.length;o++)for(const i of splitItems(t.argument,n[o]))s.push(readValue(e,t,indexOfText(t,o),i));
return s}function addPairs(e,t){for(const n of textsOf(t))for(const s of splitItems(t.argument,n)){const o=s.indexOf("=");
o>0?addEntry(e,t,s.slice(0,o),s.slice(o+1)):o<0&&s&&t.argument.implicit!==void 0?addEntry(e,t,s,void 0):refuse(e,t,t.textIndex,
s,"pair")}}function addEntry(e,t,n,s){Object.defineProperty(e.values[t.argument.key],n,{value:s===void 0?copyItem(t.argument.
implicit):readValue(e,t,t.textIndex,s),enumerable:!0,writable:!0,configurable:!0})}function defaultOf(e,t){const{default:n,
shape:s}=t;if(typeof n=="function"){const o=e.computed??=new Map;return o.has(t)||o.set(t,n()),o.get(t)}return n===void 0?
isCollected(t)?s==="map"?{}:[]:void 0:copyResult(t,n)}function isOff({argument:{kind:e},negated:t,text:n}){return t||n===
void 0?t:e==="boolean"?readSwitch(n)===!1:e==="count"&&/^0+$/.test(n)}function activeUseOf(e,t,n){if(t.role!=="group"){const s=e[t.
id];return s&&s!==n&&!isOff(s)?s:void 0}for(const s of t.members){const o=activeUseOf(e,s,n);if(o)return o}}function exclusionsOf(e){
const t=[],n=(s,o,i)=>{for(const r of argumentsOf(s))t.push({argument:r,other:o,isChoice:i})};for(const s of[...e.withRules,
...e.groups]){for(const o of s.conflicts??[])n(s,findNamed(e,o),!1),n(findNamed(e,o),s,!1);s.role==="group"&&!s.multiple&&
n(s,s,!0)}return groupBy(t,({argument:s})=>s)}function conflictsOf(e,t){return((e.exclusions??=exclusionsOf(e)).get(t)??
[]).flatMap(({other:s,isChoice:o})=>o?s.members.filter(i=>!argumentsOf(i).includes(t)):[s]).flatMap(argumentsOf).filter(
s=>s!==t)}function isOverruled(e,t,n){return t[n.argument.id]!==void 0||!isOff(n)&&conflictsOf(e,n.argument).some(s=>activeUseOf(
t,s))}function valueOf(e,t){if(t.role!=="group")return e.given[t.id]!==void 0?e.values[t.key]:defaultOf(e,t);const n=[];
for(const s of t.members)activeUseOf(e.given,s)&&n.push(s.key);return t.multiple?n:n[0]}function checkRules(e){const{withRules:t,
groups:n}=e.command;requiresCommand(e.command)&&report(e.faults,{code:"missing-command",index:NO_WORD});for(let s=0;s<t.
length;s++)checkArgument(e,t[s]);for(let s=0;s<n.length;s++)checkGroup(e,n[s])}function settle(e){const{command:{withFreshDefault:t,
groups:n},given:s,values:o}=e;for(let i=0;i<t.length;i++){const r=t[i];s[r.id]||(o[r.key]=defaultOf(e,r))}for(let i=0;i<
n.length;i++)o[n[i].key]=valueOf(e,n[i])}function checkArgument(e,t){const{command:n,given:s}=e,{required:o,requiredUnless:i,
requiredIf:r}=t,c=s[t.id];c&&(t.kind==="count"&&checkCount(e,c),checkRelations(e,t)),!(c&&!isEmptyInConfig(e,c)||isExempt(
n,t))&&(o?demand(e,t,{rule:"required"}):i?.every(a=>!activeUseOf(s,findNamed(n,a)))?demand(e,t,{rule:"requiredUnless"}):
r&&hasValues(e,r)&&demand(e,t,{rule:"requiredIf"}))}function isEmptyInConfig({values:e},t){const{argument:n,source:s,negated:o}=t;
return s==="config"&&!o&&isCollected(n)&&!(n.arity&&n.fewest===0)&&isEqual(e[n.key],n.map?{}:[])}function checkCount(e,t){
const{key:n,min:s=0}=t.argument,o=e.values[n];t.text===void 0&&o<s&&refuse(e,t,t.index,`${o}`,"bounds")}function hasValues(e,t){
return Object.entries(t).every(([n,s])=>isEqual(valueOf(e,findNamed(e.command,n)),s))}function checkGroup(e,t){const n=activeUseOf(
e.given,t);if(!n){t.required&&!isExempt(e.command,t)&&demand(e,t,{rule:"required"});return}let s;for(const o of t.members){
const i=activeUseOf(e.given,o);i&&s&&!t.multiple&&reportConflict(e,s,i),!i&&t.together&&demand(e,o,{rule:"requires",by:n}),
s??=i}checkRelations(e,t)}function checkRelations(e,t){const{command:n,given:s}=e,o=(t.requires||t.conflicts)&&activeUseOf(
s,t);if(o){for(const i of t.requires??[]){const r=findNamed(n,i);activeUseOf(s,r)||demand(e,r,{rule:"requires",by:o})}for(const i of t.
conflicts??[]){const r=findNamed(n,i);for(const c of argumentsOf(t)){const a=activeUseOf(s,c),l=a&&activeUseOf(s,r,a);l&&
reportConflict(e,a,l)}}}}function demand({faults:e},t,n){e.some(s=>"wanted"in s&&s.wanted===t)||report(e,{code:"missing-\
required",index:NO_WORD,wanted:t,demand:n})}function reportConflict({faults:e},t,n){if(t===n||e.some(i=>"uses"in i&&i.uses.
includes(t)&&i.uses.includes(n)))return;const o=t.index<=n.index?[t,n]:[n,t];report(e,{code:"conflict",index:NO_WORD,uses:o})}
function applyImplications(e,t,n){const{command:s,given:o,values:i}=e,r=createContest(n?[]:s.groups),c=new Map,a=new Set,
l=t.filter(u=>o[u.argument.id]===u&&!isOff(u)).sort((u,f)=>u.index-f.index).reverse();for(const u of l){const{argument:f}=u;
if(!r(f)){o[f.id]=void 0,i[f.key]=s.blank[f.key];continue}for(const d of f.implied??[]){const{target:p,off:h}=d;if(a.has(
p))continue;a.add(p);const g={...createUse(p,u.source,void 0,[],h,u.index),impliedBy:u},m=o[p.id];m&&isOff(m)||n&&isOverruled(
s,n,g)||(h||r(p))&&c.set(p,[g,d])}}for(const[u,[f,{value:d}]]of c)o[u.id]||(o[u.id]=f,i[u.key]=copyResult(u,d))}function createContest(e){
const t=e.filter(({lastWins:o})=>o).flatMap(o=>o.members.flatMap(i=>argumentsOf(i).map(r=>({group:o,member:i,argument:r})))),
n=groupBy(t,({argument:o})=>o),s=new Map;return o=>{const i=n.get(o)??[];if(i.some(({group:c})=>s.has(c)&&!i.some(a=>a.member===
s.get(c))))return!1;for(const{group:c,member:a}of i)s.has(c)||s.set(c,a);return!0}}function givenByWords({command:e,uses:t}){
const n=createParse(e,[],[]);for(const s of t)s.argument.shape!=="exit"&&(n.given[s.argument.id]=s);return e.hasImplications&&
applyImplications(n,t),n.given}function wordCountFor(e,t,n){return Math.min(e.most,t,Math.max(requiredWordsOf(e),t-n))}function positionalUse(e,t,n,s){
return createUse(e,"cli",void 0,t.slice(n,s),!1,n)}function assignPositionals({args:e,command:t,runs:n,count:s,uses:o,faults:i}){
let r=s,c=t.needed,a=0,l=n[0].start;for(let u=0;r>0;u++){const f=t.positionals[u];c-=requiredWordsOf(f);const d=wordCountFor(
f,r,c);r-=d;for(let p=d;p>0;){l===n[a].end&&(l=n[++a].start);const h=Math.min(n[a].end,l+p);o.push(positionalUse(f,e,l,h)),
p-=h-l,l=h}if(d>0&&d<f.fewest){const p=o.at(-1);report(i,{code:"missing-value",index:l-1,use:p,got:d})}}}function enter(e,t,n){
assignPending(e),e.command=t,e.entries.push({command:t,index:n,usesBefore:e.uses.length}),e.runs=[],e.count=0}function enterDefault(e,t){
return e.command.defaultCommand===void 0?!1:(enter(e,defaultChildOf(e.command),t),!0)}function assignPending(e){e.count>
0&&assignPositionals(e)}function matchLong(e,t,n){const s=findLongAt(e.command.spellings,n,2);return s?takeOption(e,s,!1,
t,2+s.name.length):matchOtherLong(e,t,n)}function matchOtherLong(e,t,n){const{command:s}=e;if(n===END_OF_OPTIONS)return endOptions(
e,t);const o=nameEnd(n),i=findNegated(s,n);if(i)return takeOption(e,i,!0,t,o);const r=n.slice(0,o),[c,a]=findByPrefix(s,
r);return c&&findDefaultForm(s,n,2)?(enterDefault(e,t),t):a?(report(e.faults,{code:"ambiguous-option",index:t,command:s,
typed:r}),t+1):c?takeOption(e,c.spelling,c.negated,t,o):enterDefault(e,t)?t:refuseOption(e,t,n)}function matchCluster(e,t,n){
const s=n.length>2&&!e.command.gnu?findBySingleDash(e.command,n):void 0;if(s){for(;enterDefault(e,t););return refuseOption(
e,t,n,s)}let o=1;for(;o<n.length&&e.exit===void 0;){const{spellings:i,gnu:r}=e.command,c=findShortAt(i,n,o);if(c===void 0){
if(enterDefault(e,t))continue;const a=`-${n.slice(o)}`,l=`-${n.slice(o,letterEnd(n,o))}`;return refuseOption(e,t,a,void 0,
l)}if(o+=c.name.length,c.option.most>0||hasEquals(n,o)&&!r)return takeOption(e,c,!1,t,o);takeOption(e,c,!1,t,n.length)}return t+
1}function refuseOption(e,t,n,s,o=n.slice(0,nameEnd(n))){const{command:i,faults:r,unknown:c}=e;return i.collects?c.push(
{kind:"option",index:t,text:n}):report(r,{code:"unknown-option",index:t,command:i,typed:o,meant:s}),t+1}function takeOption(e,t,n,s,o){
const{args:i,command:r,faults:c}=e,{option:a,long:l}=t,u=i[s],f=o<u.length,d=f&&(l||hasEquals(u,o)&&!r.gnu),p={argument:a,
source:"cli",via:t,negated:n,index:s,textIndex:f?s:s+1,text:f?u.slice(d?o+1:o):void 0,texts:void 0};e.uses.push(p);let h=s+
1;if(n||a.shape==="exit")return f?report(c,{code:"unexpected-value",index:s,use:p}):n||(e.exit=p),h;const{fewest:g,most:m}=a;
let $=f?1:0;const v=d||a.attached?$:m;for(;$<v&&h<i.length;$++,h++){const y=i[h];if(isDashed(y)&&!takesDashed(r,a,y,$))break;
$===0?p.text=y:(p.texts??=[p.text]).push(y)}return $<v&&h===i.length&&(e.open=p),$>=g?h:refuseValue(e,p,$,h,!d&&h<i.length)}
function takesDashed(e,t,n,s){return t.hyphenValues||e.gnu?s<t.fewest||n!==END_OF_OPTIONS:isValueLike(e,n)}function refuseValue(e,t,n,s,o){
const{args:i,command:r,faults:c}=e,a=o?s:void 0;return report(c,{code:"missing-value",index:t.index,use:t,got:n,refusedAt:a}),
!o||i[s]===END_OF_OPTIONS||asksForHelp(r,i[s])?s:s+1}function endOptions(e,t){if(e.mode="after-dashes",e.dashesAt=t,e.help)
return t+1;const n=defaultChainOf(e.command).at(-1);if(!n.passthrough)return t+1;for(;enterDefault(e,t););const{args:s,uses:o}=e;
return t+1<s.length&&o.push(positionalUse(n.passthrough,s,t+1,s.length)),s.length}function acceptsCommand(e,t){const{command:n,
count:s}=e;if(n.commandKeys===void 0)return!1;if(e.help)return!0;if(e.mode!=="options"||s>=n.openAfter)return!1;if(s>=n.
needed)return!0;const o=standaloneKeysOf(n);return t==="help"?o.size>0:o.has(t)}function matchPlain(e,t,n){const{command:s}=e,
o=e.mode==="options"&&hasTypographicDash(n)&&findByTypographicDash(s,n);return o?refuseOption(e,t,n,o):s.commandKeys&&takeCommand(
e,t,n)?t+1:e.help?refuseCommand(e,s,t):(s.stopEarly&&e.mode==="options"&&(e.count<s.room||s.defaultCommand===void 0)&&(e.
mode="stopped-early"),e.count<s.room?takePositionals(e,t):enterDefault(e,t)?t:refuseSurplus(e,t))}function takeCommand(e,t,n){
const{command:s}=e,o=s.commandKeys.get(n);if(!(o!==void 0||n==="help"&&s.builtInHelp)||!acceptsCommand(e,o??n))return!1;
if(o!==void 0)enter(e,childOf(s,o),t);else{const r=builtIn("help");e.help??=createUse(r,"cli",void 0,[],!1,t)}return!0}function takePositionals(e,t){
const{args:n,command:s}=e,o=Math.min(n.length,t+s.room-e.count);let i=e.mode==="options"?t+1:o;if(s.commandKeys===void 0)
for(;i<o&&!isDashed(n[i])&&!hasTypographicDash(n[i]);)i++;return e.runs.push({start:t,end:i}),e.count+=i-t,i}function refuseSurplus(e,t){
const{command:n,entries:s}=e,o=n.byDefault&&!n.collects&&s.find(i=>i.index===t);if(o)return refuseCommand(e,o.command.parent,
t);if(n.collects?requiresCommand(n):n.commandKeys)return refuseCommand(e,n,t);if(n.collects){const i=e.args[t];e.unknown.
push({kind:"positional",index:t,text:i})}else report(e.faults,{code:"unexpected-argument",index:t});return t+1}function refuseCommand(e,t,n){
return report(e.faults,{code:"unknown-command",index:n,command:t}),e.help=void 0,n+1}function match(e,t){const n=matchSoFar(
e,t);for(n.exit??=n.help,n.exit&&n.exit.argument.kind!=="interrupt"&&n.faults[0]?.code==="unknown-command"&&(n.exit=void 0);!n.
exit&&enterDefault(n,e.length););return assignPending(n),n}function matchSoFar(e,t){const n={args:e,command:t,entries:[],
uses:[],faults:[],unknown:[],exit:void 0,mode:"options",dashesAt:-1,help:void 0,runs:[],count:0,open:void 0};if(!checkWords(
e))return report(n.faults,{code:"too-long",index:MAX_WORDS}),n;let s=0;for(;s<e.length&&n.exit===void 0;){const o=e[s];n.
mode!=="options"||!isDashed(o)?s=matchPlain(n,s,o):isLong(o)?s=matchLong(n,s,o):isNumber(n.command,o)?s=matchPlain(n,s,o):
s=matchCluster(n,s,o)}return n}function isConfigObject(e){return isRecord(e)&&!(Symbol.iterator in e||e instanceof Date)}
function configLevelsOf(e,t){if(t==null)return[];if(t instanceof Promise)throw new TypeError("'config' must be an object\
, not a promise of one");if(!isConfigObject(t))return report(e.faults,{code:"invalid-config",index:NO_WORD}),[];const n=[
[]],o={specs:[ancestorsOf(e.command)[0].spec],entries:n[0]};return readObject(e,n,t,"",[{section:o,prefix:""}]),n}function readObject(e,t,n,s,o){
for(const[i,r]of Object.entries(n)){const c=s+i,a=[];let l=!1;for(const u of o){const f=isConfigObject(r)?innerReadings(
e.command,t,u,i):[];a.push(...f),f.length===0&&readEntry(e,u,i,c,r)&&(l=!0)}l||(a.length>0?readObject(e,t,r,`${c}.`,a):noteStrayKey(
e,o,s,i,r))}}function readEntry({command:e},{section:t,prefix:n},s,o,i){const r=t.entries&&findConfigured(e,n+s);return r?
(i!=null&&t.entries.push({argument:r,path:o,value:i}),!0):namesOf(t).declared.has(n+s)}function innerReadings(e,t,{section:n,
prefix:s},o){const{declared:i,prefixes:r}=namesOf(n),c=s+o;if(i.get(c)?.some(f=>f.declared.spec.map))return[];const a=r.
has(`${c}.`)?[{section:n,prefix:`${c}.`}]:[],l=commandSpecAt({section:n,prefix:s},o),u=n.specs.length;if(l&&u<=MAX_DEPTH){
const d=n.entries&&e.path[u-1]===o?t[u]=[]:void 0;a.push({section:{specs:[...n.specs,l],entries:d},prefix:""})}return a}
function commandSpecAt({section:e,prefix:t},n){const s=e.specs.at(-1).commands??{};return!t&&Object.hasOwn(s,n)?s[n]:void 0}
function findConfigured(e,t){const n=findNamed(e,t);let s=n?.role==="group"?void 0:n;for(let o=e;o&&!s;o=o.parent)s=findSpelling(
o.spellings,!0,t)?.option;return s?.shape==="exit"?void 0:s}function namesOf(e){if(e.names)return e.names;const{specs:t}=e,
n=[...t.slice(0,-1).flatMap(o=>ownArgumentsOf(o)),...declaredArgumentsOf(t.at(-1))].flatMap(o=>[o.key,...longNamesOf(o)].
map(i=>({name:i,declared:o}))),s=new Set;for(const{name:o}of n)for(let i=0;(i=o.indexOf(".",i)+1)>0;)s.add(o.slice(0,i));
return e.names={declared:groupBy(n,o=>o.name),prefixes:s}}function candidateKeys({section:e,prefix:t}){const n=[...namesOf(
e).declared].filter(([,o])=>o.some(i=>i.declared.shown)).map(([o])=>o),s=Object.entries(e.specs.at(-1).commands??{}).filter(
([,o])=>!t&&!o?.hidden).map(([o])=>o);return[...n.filter(o=>o.startsWith(t)).map(o=>o.slice(t.length)),...s]}function noteStrayKey({
notices:e},t,n,s,o){if(t.some(i=>commandSpecAt(i,s)))o!=null&&e.push({code:"invalid-section",path:n+s});else{const i=()=>t.
flatMap(candidateKeys);e.push({code:"stray-key",parentPath:n,key:s,candidates:i})}}function isScalar(e){return["string",
"number","boolean","bigint"].includes(typeof e)}function configText({kind:e},t){return e==="number"&&typeof t=="number"&&
Math.abs(t)>Number.MAX_SAFE_INTEGER?t.toExponential():`${t}`}function meansImplicit(e,t){return t===!0&&e.implicit!==void 0&&
!e.allowed?.includes("true")}function splitIntoUses(e,t){const{shape:n,arity:s,multiple:o,fewest:i,most:r}=e,c=n!=="sing\
le"&&Array.isArray(t)?t:[t],a=n==="tuples"&&c.every(Array.isArray)?c:e.implicit===void 0?[c]:c.map(f=>meansImplicit(e,f)?
[]:[f]),l=n==="list"&&o,u=f=>f.every(isScalar)&&(!s||f.length>=i&&(l||f.length<=r));return a.every(u)?a:void 0}function applyConfigEntry(e,t,{
argument:n,path:s,value:o}){const{shape:i,negates:r,id:c,key:a}=n,l=(d,p)=>{const h=d.map(g=>configText(n,g));return createUse(
n,"config",s,h,p)},u=o===!1&&r,f=l(isScalar(o)&&!u?[o]:[],u);if(!isOverruled(e.command,t,f)){if(e.given[c]=void 0,u)return apply(
e,f);if(i==="map"){const d=isConfigObject(o)?Object.entries(o):void 0;if(d?.every(([p,h])=>p!==""&&isScalar(h))){apply(e,
f);for(const[p,h]of d){const g=meansImplicit(n,h);addEntry(e,f,p,g?void 0:configText(n,h))}return}}else if(Array.isArray(
o)&&o.length===0&&n.multiple){e.given[c]=f,e.values[a]=[];return}else{const d=splitIntoUses(n,o);if(d)return d.forEach(p=>apply(
e,l(p)))}e.given[c]=f,refuse(e,f,NO_WORD,"","shape")}}function applySources(e,{env:t,config:n}){e.command.withEnv.length>
0&&applySource(e,s=>applyEnv(e,s,t)),n!==void 0&&applyConfig(e,n)}function applyConfig(e,t){const n=typeof t=="function"?
t(valuesSoFar(e)):t;for(const s of configLevelsOf(e,n).reverse())applySource(e,o=>{for(const i of s)applyConfigEntry(e,o,
i)})}function applySource(e,t){const n=e.given.slice();if(t(n),!e.command.hasImplications)return;const s=e.given.filter(
(o,i)=>o&&!n[i]);applyImplications(e,s,n)}function applyEnv(e,t,n){const{command:s,notices:o}=e;for(const i of s.withEnv)
if(!t[i.id])for(const r of i.variables){const c=n?"granted":envPermission(r);if(c==="prompt"&&o.push({code:"unread-varia\
ble",argument:i,variable:r}),c!=="granted")continue;const a=n?Object.hasOwn(n,r)?n[r]:void 0:readEnv(r);if(a==="")o.push(
{code:"empty-variable",argument:i,variable:r});else if(a!=null){const l=createUse(i,"env",r,[`${a}`]);isOverruled(s,t,l)||
apply(e,l);break}}}function valuesSoFar(e){const{command:t,faults:n,given:s}=e,o={...e.values};for(const i of t.arguments){
const r=n.some(a=>"use"in a&&a.use.argument===i);if(i.shape==="exit"||s[i.id]&&!r)continue;const c=()=>defaultOf(e,i);typeof i.
default!="function"?o[i.key]=c():Object.defineProperty(o,i.key,{get:c})}for(const i of t.groups)o[i.key]=valueOf(e,i);return o}
function run(e,t,n,s){const o=match(e,t),{command:i,exit:r,faults:c}=o;if(r)throw createEarlyExit(i,r,n);if(c.length>0&&
isFatal(c[0]))throw errorOf(o);const a=convert(o);i.hasImplications&&applyImplications(a,o.uses);try{applySources(a,n),checkRules(
a)}catch(l){if(c.length===0||l instanceof SpecError)throw l}if(s?.(a),c.length>0)throw errorOf(o,a.notices);return settle(
a),a}function parseArgs(e,t,n={}){return run(e,compile(t),n).values}function tryParseArgs(e,t,n={}){try{const s=run(e,compile(
t),n);return{kind:"values",values:s.values,sources:sourcesOf(s),warnings:warningsOf(s)}}catch(s){if(s instanceof ParseError)
return{kind:"error",error:s};if(!(s instanceof EarlyExit))throw s;return{kind:"exit",reason:s.reason,text:s.text}}}function parseArgsOrExit(e,t={}){
return runOrExit(e,t).values}function runOrExit(e,t){const n=t.args??programArgs(),s=compile(e);let o=[];try{const i=run(
n,s,t,r=>o=warningsOf(r));return printWarnings(s,n,o,t),i}catch(i){return i instanceof ParseError&&printWarnings(s,n,o,t),
exitAfter(i,t,messagesOf(s))}}function isPlainName(e){return/^[\w.+-]+$/.test(e)}function quotePosixName(e){return isPlainName(
e)?e:`'${e.replaceAll("'","'\\''")}'`}function quoteForBash(e,t){if(!t)return e.replace(/[^\w%+,./:=@\u0080-\uffff-]/g,"\
\\$&");const n=t.at(-1),s=t==="'"?e.replaceAll("'","'\\''"):t==='"'?e.replace(/[$`"\\]/g,"\\$&").replaceAll("!",'"\\!"'):
e.replace(/['\\]/g,"\\$&");return(s.startsWith(n)?n:"")+s+(s.endsWith(n)?n:"")}function quoteForDescribe(e,t){return e.replace(
/[:\\]/g,"\\$&")+(t&&`:${t.replaceAll("\\","\\\\")}`)}function quoteForFish(e){return isPlainName(e)?e:`'${e.replace(/['\\]/g,
"\\$&")}'`}function quoteForElvish(e){return`'${e.replaceAll("'","''")}'`}var NUSHELL_SPECIAL="[^\\w%+,./:=@-]|[.]{3}";function quoteForNushell(e){
return`"${e.replace(/["\\]/g,"\\$&")}"`}function unquoteNushell(e){const t=/^r(#+)'([^]*?)(?:'\1)?$/.exec(e);return t?t[2]:
e.replace(/(['`])([^]*?)(?:\1|$)|"((?:\\[^]|[^"\\])*)\\?"?/g,(n,s,o,i)=>o??i.replace(/\\([^])/g,(r,c)=>`
	\r`["ntr".indexOf(c)]??c))}function availabilityIn(e,t){const n=[...t.uses];t.count>0&&assignPositionals({...t,uses:n,faults:[]});
const s=givenByWords({...t,command:e,uses:n}),o=s.filter(l=>!!l&&!isOff(l)),i=excludedUses(o,{...e,groups:e.groups.map(l=>l.
lastWins?{...l,multiple:!0}:l)}),r=excludedUses(o,{...e,withRules:[],groups:e.groups.filter(({lastWins:l})=>l).map(l=>({
...l,conflicts:void 0}))}),c=({id:l})=>s[l]!==void 0&&!s[l]?.impliedBy;return{isUsed:c,wouldConflict:l=>{const u=[l],f=new Set;
for(const{target:d,off:p}of l.implied??[])c(d)||(p?f.add(s[d.id]):u.push(d));for(const d of u.flatMap(r))f.add(d);return f.
delete(void 0),u.flatMap(i).some(d=>!f.has(d)&&!f.has(d.impliedBy))}}}function excludedUses(e,t){const n={...t,exclusions:void 0},
s=groupBy(e.flatMap(o=>conflictsOf(n,o.argument).map(i=>({other:i,use:o}))),({other:o})=>o);return o=>s.get(o)?.map(({use:i})=>i)??
[]}function ownersOf(e,t){const n=[];let s=e.needed;for(const o of e.positionals){s-=requiredWordsOf(o);let i=wordCountFor(
o,t-n.length,s);for(;i-- >0;)n.push(o)}return n}function nextPositionals({command:e,count:t,mode:n}){const s=defaultChainOf(
e),o=s.at(-1);if(n==="after-dashes"&&o.passthrough)return[{positional:o.passthrough,command:o}];const i=t<e.room?e:s.slice(
1).find(({room:l})=>l>0);if(!i)return[];const r=i===e?t:0,c=Math.min(r+1+i.needed,i.room),a=new Map;for(let l=Math.max(r+
1,i.needed);l<=c;l++){const u=ownersOf(i,l)[r];a.has(u)||a.set(u,{positional:u,command:i,total:l})}return[...a.values()]}
function completionContext(e,{command:t,total:n}={command:e.command}){const s=new Map,o=(r,c)=>{s.has(r)||s.set(r,[]);for(const a of c)
s.get(r).push(a)};for(const r of e.uses){const c=textsOf(r);r.negated?s.set(r.argument.key,[]):(r!==e.open||c.length>0)&&
o(r.argument.key,c)}const i=ownersOf(e.command,t===e.command?n??e.count:e.count);return e.runs.flatMap(({start:r,end:c})=>e.
args.slice(r,c)).forEach((r,c)=>o(i[c].key,[r])),{command:t.path.join(" "),texts:Object.fromEntries(s)}}var TAB_STOP=8;function plainText(e){
return e.replace(new RegExp(ANSI_CODE,"g"),"").split("	").map(n=>echo(n,1/0)).reduce((n,s)=>n+" ".repeat(TAB_STOP-columns(
n)%TAB_STOP)+s)}function offerOf(e){return{entries:e,lead:""}}function menuLine(e){return e.map(({text:t})=>plainText(t.
replaceAll(`
`," "))).join(" ").replace(/\s+/g," ").trim()}function isUnfinished(e){return e.endsWith("=")||e.endsWith("/")}function inTypedCase(e,t){
if(!e.ignoreCase)return e;const n=e.entries.map(s=>{const o=s.value.slice(0,t.length);return s.kind==="value"&&o.toLowerCase()===
t.toLowerCase()?{...s,value:t+s.value.slice(t.length)}:s});return{...e,entries:n}}function mergeOffers(e){const t=new Map;
for(const r of e.flatMap(c=>c.entries))t.has(r.value)||t.set(r.value,r);const n=e.filter(({paths:r})=>r==="file"),s=n[0]??
e.find(({paths:r})=>r)??e.find(({entries:r,lead:c})=>c&&r.length>0),o=s?.lead??"",i=n.length>0&&n.every(({extensions:r})=>r?.
length);return{entries:[...t.values()].filter(({value:r})=>r.startsWith(o)),lead:o,paths:s?.paths,extensions:i?n.flatMap(
r=>r.extensions):void 0,ignoreCase:e.some(({ignoreCase:r})=>r)}}async function valueOffer(e,t,n,s,o){const{choices:i,complete:r,
delimiter:c,extensions:a,ignoreCase:l}=e;let u=c===void 0?n:n.split(c).at(-1);if(e.map&&typeof r!="function"){if(!u.includes(
"="))return offerOf([]);u=u.slice(u.indexOf("=")+1)}t+=n.slice(0,n.length-u.length);const f=e.hidden?[]:typeof r=="funct\
ion"?await runCompleter(r,u,o):declaredValues(e),d=g=>l?g.toLowerCase():g,p=isRecord(i)&&!e.secret?i:{};return{entries:f.
filter(([g])=>s==="shell"||d(g).startsWith(d(u))).map(([g,m=p[g]])=>({value:t+g,description:typeof m=="string"?menuLine(
descriptionBlocks(m,!0)):"",kind:"value"})),lead:t,paths:pathsFor(e),extensions:a,ignoreCase:l}}function declaredValues({
kind:e,allowed:t=[],secret:n}){return n?[]:(e==="boolean"?["true","false"]:t).map(o=>[`${o}`])}async function runCompleter(e,t,n){
try{return[...await e(t,n)].map(s=>typeof s=="object"&&"value"in s?[`${s.value}`,s.description]:[`${s}`])}catch{return[]}}
function pathsFor({complete:e,kind:t,allowed:n,secret:s}){return typeof e=="string"?e:t==="string"&&!e&&!n&&!s?"file":void 0}
async function offerFor(e,t,n){const s=compile(t);if(!checkWords(e))return offerOf([]);const o=matchSoFar(e.slice(0,-1),
s),[i]=o.faults;if(o.exit||isFatal(i)&&i.code==="unknown-command")return offerOf([]);const r={root:s,before:o,word:e.at(
-1)??"",filter:n};return mergeOffers(await Promise.all(offersAt(r)))}function offersAt(e){const{before:t,word:n,filter:s}=e,
{command:o,mode:i,open:r}=t;if(r){const{argument:c}=r,a=()=>valueOffer(c,"",n,s,completionContext(t)),l=c.hyphenValues||
o.gnu;if(l||textsOf(r).length<c.fewest)return l||isValueLike(o,n)?[a()]:[];if(!n.startsWith("-"))return[a()];if(isValueLike(
o,n))return[a(),optionOffer(e)]}if(t.help)return[offerOf(commandEntries(e))];if(i==="options"&&isDashed(n)){const c=attachedValueOffer(
e);if(c)return[c];if(!isValueLike(o,n))return[optionOffer(e)]}return plainWordOffers(e)}function plainWordOffers(e){const{
before:t,word:n,filter:s}=e,o=defaultChainOf(t.command).at(-1),{wouldConflict:i}=availabilityIn(o,t),r=nextPositionals(t),
c=r.filter(({positional:u})=>!i(u)).map(u=>valueOffer(u.positional,"",n,s,completionContext(t,u))),a=commandEntries(e),l=[
offerOf(a),...c];return t.mode==="options"&&(n==="-"||c.length+a.length===0)&&l.push(optionOffer(e)),r.length===0&&o.collects&&
!requiresCommand(o)&&l.push({entries:[],lead:"",paths:"file"}),l}function attachedValueOffer({root:e,before:t,word:n,filter:s}){
const{uses:o,command:i}=matchSoFar([...t.args,n],e),r=o.filter(({argument:p})=>p.role==="option").at(-1);if(r?.index!==t.
args.length)return;const{argument:c,negated:a}=r,l=!isLong(n)&&needsAttachedValue(c),u=r.text??(l?"":void 0);if(u===void 0)
return;if(a)return offerOf([]);const f=n.slice(0,n.length-u.length),d=completionContext(t,{command:i});return valueOffer(
c,f,u,s,d)}function needsAttachedValue({attached:e,fewest:t}){return!!e&&t>0}function pickName(e,{word:t,filter:n}){return e.
find(s=>s.startsWith(t))??(n==="shell"?e[0]:void 0)}function commandEntries(e){const{before:t}=e,{command:n}=t;return commandRows(
n).flatMap(({term:s,description:o})=>{const i=n.spec.commands[s]?.aliases??[],r=pickName([s,...i],e);return r===void 0||
!acceptsCommand(t,s)?[]:{value:r,description:menuLine(o),kind:"name"}})}function optionOffer(e){return offerOf(defaultChainOf(
e.before.command).flatMap(t=>optionEntries(t,e)))}function optionEntries(e,t){const{isUsed:n,wouldConflict:s}=availabilityIn(
e,t.before);return[...spellingsByOption(e.spellings)].flatMap(([i,r])=>{const c=isCollected(i)||i.kind==="count";if(i.hidden||
n(i)&&!c)return[];const a=optionForms(e,r,t.word).flatMap(u=>pickName(u,t)??[]);if(a.length===0||s(i))return[];const l=menuLine(
descriptionBlocks(descriptionOf(e,i),!0));return a.map(u=>({value:u,description:l,kind:"name"}))})}function optionForms(e,t,n){
const s=t.filter(({long:c})=>c),o=t.filter(({long:c})=>!c),i=s.filter(c=>n.startsWith("--no")?hasNegation(e.spellings,c):
showsNegation(e,c)),r=needsAttachedValue(t[0].option)?"=":"";return[o.map(c=>spell(c)+(e.gnu?"":r)),s.map(c=>spell(c)+r),
i.map(c=>spell(c,!0))]}var REQUEST="--__complete=2",START_MARK="__complete=2:start",END_MARK="__complete=2:end",SHELL_DEFAULT=[
"default"];function isPrintable(e){return![...e].some(isControl)}async function printableOffer(e,t,n){const s=await offerFor(
e,t,n);if(!isPrintable(s.lead))return{entries:[],lead:""};const o=s.entries.filter(({value:i})=>i&&isPrintable(i));return{
...s,entries:o}}function tagFor(e){return isUnfinished(e)?"part":"word"}function pathRecords({paths:e,extensions:t=[],lead:n},s){
return!e||!isPrintable(s)?[]:[...t.filter(isPrintable).map(o=>["extension",o]),["paths",e,n,s]]}function markedAnswer(e){
const t=e.map(n=>n.join("	"));return["",START_MARK,...t,END_MARK,""].join(`
`)}function startsExpansion({character:e,quoting:t}){return e==="$"&&(t===""||t==='"')}function splitLine(e,t=!1){const n=[];
let s=[],o=0,i="",r=0,c=!1,a=!1;const l=()=>s.map(g=>g.character).join(""),u=g=>{g>o&&(c||n.push(l()),c=!1),s=[],o=g+1};
for(let g=0;g<e.length;g++){const m=e[g],$=e[g+1]??"",v=substitutionEnd(e,g,i,t);if(v!==void 0){for(a=v>e.length;g<Math.
min(v,e.length);g++)s.push({character:e[g],at:g,quoting:"$("});g--}else if(i&&m===i.at(-1))i="";else if(m==="\\"&&isEscapable(
$,i,t)){if(g++,$===`
`&&o===g-1&&(o=g+1),$===`
`||$==="")continue;const w=i==="$'"||t&&!i?`
	\r`["ntr".indexOf($)]:void 0;s.push({character:w??$,at:g,quoting:"\\"})}else i?s.push({character:m,at:g,quoting:i}):m+$===
"$'"&&!t?(i="$'",r=++g+1):m==="'"||m==='"'?(i=m,r=g+1):m==="<"||m===">"?(/^(?:\d+|&)$/.test(e.slice(o,g))&&(o=g),u(g),c=
!0):` 	
`.includes(m)?u(g):s.push({character:m,at:g,quoting:""})}const f=l(),d=s[f.search(/\$\{?\w*$/)],p=a||!!d&&startsExpansion(
d),h=n.findIndex(g=>!/^\w+=/.test(g));return{words:[...n.slice(h+1),f],typed:s,wordStart:o,quote:i,quoteStart:r,redirected:c,
expanding:p}}function isEscapable(e,t,n){return t==="'"?n&&(e==="'"||e==="\\"):t!=='"'||(n?`$"\\
`:'$`"\\\n').includes(e)}function substitutionEnd(e,t,n,s){if(n.endsWith("'"))return;const o=e.slice(t,t+2);if(o[0]==="`"&&
!s)return e.indexOf("`",t+1)+1||1/0;if(!(o==="$("||!n&&(s?o[0]==="(":/^[<>]\(/.test(o))))return;const r=/\\[^]|'[^']*'|"[^"]*"|[()]/g;
r.lastIndex=t;let c=0;for(let a;a=r.exec(e);)if(a[0]==="("&&c++,a[0]===")"&&--c===0)return r.lastIndex;return 1/0}function bashScript(e,t){
const n=quotePosixName(e);return`# Prints a word without its quotes, and with ~ and $NAME expanded.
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
  complete -F ${t} -- ${n}
else
  complete -o nospace -o bashdefault -o default -F ${t} -- ${n}
fi
`}function replacedStart(e,t){if(e.quote)return e.quoteStart;const n=e.typed.filter(({character:s,quoting:o})=>!o&&t.includes(
s)).at(-1);return n?"@$".includes(n.character)?n.at:n.at+1:e.wordStart}async function answerBash([e="",t=""],n){const s=splitLine(
e),{words:o,typed:i,quote:r}=s,c=replacedStart(s,t),a=e.slice(c);if(s.redirected||s.expanding||!isPrintable(a))return[SHELL_DEFAULT];
const l=await printableOffer(o,n,"prefix"),u=i.filter(({at:h})=>h<c).length,f=[["replaced",a,r.slice(-1)],...l.entries.map(
({value:h})=>[tagFor(h),quoteForBash(h.slice(u),r)])];if(!l.paths)return f;u===l.lead.length&&f.push(l.paths==="file"?SHELL_DEFAULT:
["dirnames"]);const d=i.slice(l.lead.length),p=d.map(h=>`\\'"$`.includes(h.character)&&!startsExpansion(h)?`\\${h.character}`:
h.character);return[...f,stemRecord(a,r==="'",d.length),...pathRecords(l,p.join(""))]}function stemRecord(e,t,n){const s=t?
e:e.replace(/(\\.)|\\$/g,"$1"),o=/(?<![$\w.-])[\w.-]*$/.exec(s)?.[0].length??0,i=Math.min(o,n);return["stem",s.slice(0,s.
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
`}async function answerElvish(e,t){const n=e.at(-1)??"",s=inTypedCase(await printableOffer(e,t,"shell"),n),{entries:o,lead:i}=s;
return[...o.map(({value:r,description:c})=>{const a=c&&` (${c})`;return[tagFor(r),r,r.slice(i.length)+a]}),...pathRecords(
s,n.slice(i.length))]}function fishScript(e,t){const n=quoteForFish(e.replace(/[ "$'()*;<>?[\\\]{|}~#&]/g,"\\$&"));return`\
# Prints a path with ~ and $NAME expanded, unless it exists as it is.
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
    set -l program (${t}__expand (commandline -opc)[1])
    type -q -- "$program"; or set program ${quoteForFish(e)}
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
`}async function answerFish([e=""],t){const{words:n,redirected:s}=splitLine(e,!0);if(s)return[SHELL_DEFAULT];const o=await printableOffer(
n,t,"shell"),{entries:i,lead:r,paths:c,extensions:a}=o,l=n.at(-1).slice(r.length),u=/^([^:=]*=)?$/.test(r)&&!/[:=]/.test(
l);return[...i.map(({value:f,description:d})=>[tagFor(f),f,d]),...c==="file"&&!a&&u?[SHELL_DEFAULT]:pathRecords(o,l)]}function nushellScript(e,t){
if(/[#%^]/.test(e))throw new RangeError(`${quote(e)} cannot name a command in Nushell`);const n=quoteForNushell(e).replaceAll(
"(","\\u{28}").replaceAll("[","\\u{5b}");return`def ${t} [spans: list<string>] {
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
`}function joinSpans(e){const t=[];let n=0;for(const s of e){const o=t.length-1,i=t[o]??"";n>0||s==="("&&i.endsWith("=")?
t[o]+=s:/^\$(env|nu)$/.test(i)?t[o]+=`.${s}`:t.push(s),/^([([{]\s*|\$["'])$/.test(s)&&n++,/^(\s*[)\]}]|["'])$/.test(s)&&
n--}return t}async function answerNushell(e,t){const n=joinSpans(e).map(unquoteNushell),s=await printableOffer(n,t,"pref\
ix"),{entries:o,lead:i,paths:r,extensions:c}=s,a=r?r==="file"&&!c&&!i:e.some(u=>/^[$(]/.test(u));if(o.length===0&&a)return[
SHELL_DEFAULT];const l=new RegExp(NUSHELL_SPECIAL);return[...o.map(({value:u,description:f})=>{const d=l.test(u)?quoteForNushell(
u):u;return[tagFor(u),d,f]}),...pathRecords(s,(n.at(-1)??"").slice(i.length))]}function unmarkedAnswer({entries:e,paths:t,
lead:n},s){return[t??"none",t?n:"",...e.map(s),""].join(`
`)}async function answerProtocol1([e,...t],n){if(e==="fish")return unmarkedAnswer(await printableOffer(t,n,"prefix"),({value:l,
description:u})=>l+(u&&`	${u}`));const[s="",o=""]=t,{words:i,redirected:r}=splitLine(s),c=r?{entries:[],lead:"",paths:"f\
ile"}:await printableOffer(i,n,"prefix");if(e==="zsh")return unmarkedAnswer(c,({value:l,description:u})=>(isUnfinished(l)?
"-":"+")+quoteForDescribe(l,u));const a=splitLine(s.slice(0,s.length-o.length));return unmarkedAnswer(c,({value:l})=>quoteForBash(
l.slice(a.typed.length),a.quote))}var MAX_PADDING=30;function zshScript(e,t){const n=quotePosixName(e);return`${isPlainName(
e)?`#compdef ${e}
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
compdef ${t} ${n}
if [[ \${zsh_eval_context[-1]} == loadautofunc ]]; then ${t} "$@"; fi
`}async function answerZsh([e="",t=""],n){const s=e+t,{words:o,typed:i,redirected:r}=splitLine(s);if(r)return[SHELL_DEFAULT];
const c=await printableOffer(o,n,"shell"),{lead:a,paths:l,extensions:u,ignoreCase:f}=c,d=o.at(-1),p=(i[a.length-1]?.at??
0)+1,g=[["skip",`${a?[...s.slice(e.length,p)].length:0}`],...f?[["ignore-case"]]:[],...zshCandidates(/[^ -~]/.test(d)?inTypedCase(
c,d):c)];return i.some(({quoting:m})=>m==="$(")||(l==="directory"&&g.push(["directories"]),l==="file"&&g.push(["files",filePattern(
u)])),g}function zshCandidates({entries:e,lead:t}){const n=e.filter(({kind:i})=>i==="value"),s=n.some(({description:i})=>i),
o=n.reduce((i,{value:r})=>Math.max(i,columns(r.slice(t.length))),0);return e.map(({value:i,description:r,kind:c})=>{const a=tagFor(
i),l=i.slice(t.length);if(c==="name")return[`name-${a}`,quoteForDescribe(l,r)];if(!s)return[a,l];const u=Math.max(Math.min(
o,MAX_PADDING)-columns(l),0),f=r&&`${" ".repeat(u)}  -- ${r}`;return[a,l,l+f]})}function filePattern(e){return e?`*(${e.
map(n=>n.replace(/[^\w.+-]/gu,"?")).join("|")})(-.)`:""}async function answerCompletion(e){await answerRequest(e,programArgs(),
{})}async function answerRequest(e,t,n){`${t[0]}`.startsWith("--__complete=")&&exitAfter(new EarlyExit("completion",await answerTo(
t,e)),n)}async function answerTo(e,t){const[n,s="",...o]=e;if(n==="--__complete=1")return await answerProtocol1(e.slice(
1),t);const i=new Map([["bash",answerBash],["zsh",answerZsh],["fish",answerFish],["nushell",answerNushell],["elvish",answerElvish]]).
get(s);return n!==REQUEST||!i?"":markedAnswer(await i(o,t))}function findHandler(e,t){const n=t.path.join(" ");return isRecord(
e)&&n in e&&(Object.hasOwn(e,n)||!(n in Object.prototype))?e[n]:t.parent||t.commandKeys?void 0:e}async function loadHandler(e,t){
const n=findHandler(e,t);if(typeof n=="function")return n.bind(e);const s=t.parent?`the command ${quote(t.path.join(" "))}`:
"the root command";if(n===void 0)throw new TypeError(`${s} has no handler`);if(!isRecord(n)||typeof n.load!="function")throw new TypeError(
`the handler of ${s} must be a function, or an object with a 'load' function`);const o=(await n.load())?.default;if(typeof o==
"function")return o;throw new TypeError(`the module loaded for ${s} must have a function as its default export`)}async function runProgram(e,t,n={}){
await answerRequest(e,n.args??programArgs(),n);const s=runOrExit(e,n),o=watchPrintedErrors();try{return await(await loadHandler(
t,s.command))(s.values,{sources:sourcesOf(s)})}catch(i){if(o(i))throw i;return exitAfter(i,n,messagesOf(s.command))}}function checkDeadEnds(e){
checkConditions(e),checkCommandsAreReachable(e),!(standaloneKeysOf(e).size>0)&&(checkConflicts(e),checkPassthroughs(e))}
function canHaveValue(e,t){if(e.role==="group"){const s=e.members.map(({key:o})=>o);return e.multiple?Array.isArray(t)&&
isEqual(t,s.filter(o=>t.includes(o))):t===void 0||s.includes(t)}const{default:n}=e;return typeof n=="function"?!0:t===void 0&&
isCollected(e)?!1:isEqual(t,n)?!0:e.shape!=="exit"&&!findResultProblem(e,t)}function checkConditions(e){const{withRules:t,
parent:n}=e;for(const s of t.slice(n?.withRules.length))for(const[o,i]of Object.entries(s.requiredIf??{})){if(canHaveValue(
findNamed(e,o),i))continue;const r=typeof i=="string"?`the string ${quote(i)}`:Object(i)===i?"the given value":String(i);
fail(placeOf(e,s),`its 'requiredIf' can never hold, because ${quote(o)} can never be ${r}`)}}function checkCommandsAreReachable(e){
const{positionals:t,stopEarly:n,spec:s}=e,o=t.find(({required:c,most:a})=>c&&(n||a===MAX_WORDS));if(!o)return;const i=Object.
keys(s.commands??{}).find(c=>c!==e.defaultCommand&&!standaloneKeysOf(e).has(c));if(i===void 0)return;const r=n?"the comm\
and has 'stopEarly'":"has no upper limit";fail(placeOf(e,o),`it is required and ${r}, so the command ${quote(i)} can nev\
er be named`)}function isAlwaysOn(e,t){const n=!!t.required&&!isExempt(e,t);return t.role==="group"?n||t.members.some(s=>isAlwaysOn(
e,s)):n&&!canBeOff(t)}function canBeOff(e){const{kind:t,negates:n}=e;return t==="count"?isInBounds(e,0):t==="boolean"||n}
function isUsefulWhenOff(e){return canBeOff(e)&&!!(e.required||e.default)}function checkConflicts(e){for(const t of[...e.
withRules,...e.groups]){for(const s of t.conflicts??[]){const o=findNamed(e,s);checkConflict(e,t,o,void 0),checkConflict(
e,o,t,void 0)}if(t.role!=="group"||t.multiple)continue;const n=t.members.find(s=>isAlwaysOn(e,s));if(n)for(const s of t.
members)checkConflict(e,n,s,t)}}function checkConflict(e,t,n,s){if(!isAlwaysOn(e,t))return;const o=new Set(argumentsOf(t)),
i=argumentsOf(n);if(i.some(a=>o.has(a)))return;const r=isAlwaysOn(e,n)?n:i.find(a=>ownerOf(e,a)===e&&!isUsefulWhenOff(a));
if(!r)return;const c=quote(t.key);s||fail(placeOf(e,r),`it can never be used, because it conflicts with ${c}, which is r\
equired`),fail(placeOf(e,s),`only one member may be on, and ${c} is required, so ${quote(r.key)} can never be used`)}function checkPassthroughs(e){
const{passthrough:t,arguments:n}=e,s=n.find(o=>o.passthrough&&o!==t&&isAlwaysOn(e,o)&&!o.variables&&!n.some(({implied:i})=>i?.
some(({target:r})=>r===o)));s&&fail(placeOf(e,t),`it takes the words after '--', so ${quote(s.key)}, the required 'passt\
hrough' of a command above, can never get them`)}function checkSpec(e){allCommandsOf(compile(e)).forEach(checkDeadEnds)}
function defineSpec(e){return e}function defineCommand(e){return e}function defineOptions(e){return e}function formatHelp(e,t={}){
const n=commandAt(e,t.command);return layOutHelp(n,!!t.summary,resolveLayout(t))}function formatUsage(e,t={}){const n=commandAt(
e,t.command),{usageLabel:s}=messagesOf(n);return layOutUsage(s,usageOf(n),resolveLayout(t))}function matchesOf(e){const{
argument:t,index:n,negated:s}=e,o=textsOf(e),{role:i,key:r}=t;return i==="option"?[{kind:i,key:r,index:n,texts:o,negated:s}]:
o.map((c,a)=>({kind:i,key:r,index:n+a,texts:[c],negated:s}))}function scanArgs(e,t){const n=match(e,compile(t)),{entries:s,
exit:o,faults:i,unknown:r,uses:c}=n;if(!o&&i.length>0)throw errorOf(n);const a=c.map(u=>u===o?[]:matchesOf(u));for(const{
command:u,index:f,usesBefore:d}of[...s].reverse()){const p=u.path.at(-1);a.splice(d,0,[{kind:"command",key:p,index:f,texts:[],
negated:!1}])}a.push(r.map(({kind:u,index:f,text:d})=>({kind:u,key:"unknown",index:f,texts:[d],negated:!1})));const l=a.
flat().sort((u,f)=>u.index-f.index);return o?[...l,...matchesOf(o)]:l}function classifyWord(e){return isDashed(e)?isLong(
e)?e===END_OF_OPTIONS?"dashes":"long":firstDigit(e)===void 0?"cluster":"number":"plain"}var ListWord=class{index;kind;taken=!1;#t;#e;#n=1;#s;constructor(e,t,n){
this.index=t,this.kind=n?"plain":classifyWord(e),this.#t=e;const s=e.indexOf("=",2);this.#e=s<0?e.length:s}get text(){return this.#s?
`-${this.names().map(t=>t.slice(1)).join("")}${this.#t.slice(this.#e)}`:this.#t}firstName(){if(!(this.kind==="plain"||this.
kind==="dashes"))return this.kind==="long"?this.#t.slice(0,this.#e):this.#o(this.#n)}names(){if(this.kind==="long")return[
this.firstName()];const e=[];for(let t=this.#n;t<this.#e;t=letterEnd(this.#t,t))this.#i(t)||e.push(this.#o(t));return e}findName(e){
if(this.kind!=="cluster")return e.find(s=>s===this.firstName());let t,n=this.#e;for(const s of e){const o=this.#r(s);o<n&&
([t,n]=[s,o])}return t}valueAfterEquals(e){const t=this.#e;return t===this.#t.length?void 0:this.kind==="long"||this.#r(
e)+e.length-1===t?this.#t.slice(t+1):void 0}removeName(e){if(e===this.#t){this.taken=!0;return}const t=this.#r(e);for((this.#s??=
new Map).set(e,t+1),this.kind="cluster";this.#n<this.#e&&this.#i(this.#n);)this.#n=letterEnd(this.#t,this.#n);this.taken=
this.#n===this.#e}#o(e){return`-${this.#t.slice(e,letterEnd(this.#t,e))}`}#i(e){return e<(this.#s?.get(this.#o(e))??0)}#r(e){
if(isLong(e))return this.#e;const t=this.#s?.get(e)??1,n=t<this.#e?this.#t.indexOf(e.slice(1),t):-1,s=n<0?this.#e:Math.min(
n,this.#e);return this.#s?.set(e,s),s}};function wordError(e,t,n,s){return new ParseError([{code:e,message:n,...s&&{tip:s},
index:t}])}function checkCommandLine(e){if(!checkWords(e)){const t=`too many arguments: the limit is ${MAX_WORDS}`;throw wordError(
"too-long",MAX_WORDS,t)}}function unknownOption(e,t){return wordError("unknown-option",e,`unknown option ${quote(t)}`)}function unexpectedArgument(e,t){
const n=`unexpected argument ${quote(t)}`;return wordError("unexpected-argument",e,n)}function missingValue(e,t){const n=t?
`${quote(t)} needs a value`:"a value is missing";return wordError("missing-value",e,n)}function unexpectedValue(e,t,n){const s=`${quote(
t)} takes no value, but got ${quote(n)}`;return wordError("unexpected-value",e,s)}function isOptionWord({kind:e}){return e===
"long"||e==="cluster"}function isFreeWord({kind:e}){return e==="plain"||e==="number"}function checkNames(e){for(const t of e){
const n=isDashed(t)&&letterEnd(t,1)===t.length;if(t===END_OF_OPTIONS||!(n||t.startsWith("--")))throw new TypeError(`${quote(
t)} is not an option name such as '-v' or '--verbose'`)}return e}function convertWord({index:e},t,n,s){try{return s?s(t):
t}catch(o){const i=`invalid value ${quote(t)}`+(n?` for ${quote(n)}`:"")+echoReason(o,t);throw new ParseError([{code:"in\
valid-value",message:i,index:e}],{cause:o})}}var ArgList=class{#t;#e=new Map;constructor(e){checkCommandLine(e);const t=e.
indexOf(END_OF_OPTIONS);this.#t=e.map((n,s)=>new ListWord(n,s,t>=0&&s>t))}get words(){return Array.from(this.#n(),({text:e})=>e)}has(...e){
return this.#r(e)!==void 0}hasAll(...e){return e.every(t=>this.has(t))}get(...e){const t=this.#c(e);if(t)return attachedValue(
t.text,t.firstName().length)??this.#a(t)?.text}after(e){const{words:t}=this,n=t.indexOf(e);return n<0?void 0:t.slice(n+1)}afterDashes(){
const e=this.#s("dashes",({kind:t})=>t==="dashes");return e&&Array.from(this.#n(e.index+1),({text:t})=>t)}startsWith(...e){
const t=this.#n(this.#i()?.index??this.#t.length);return e.every(n=>t.next().value?.text===n)}options(){return[...this.#n()].
filter(isOptionWord).flatMap(e=>e.names())}definitions(){const e=new Map;for(const{text:t}of[...this.#n()].filter(isOptionWord)){
const n=attachedValue(t,nameEnd(t));n!==void 0&&e.set(t.slice(0,nameEnd(t)),n)}return e}takeFlag(...e){const t=this.#r(e);
if(!t)return!1;const n=t.findName(e),s=t.valueAfterEquals(n);if(s!==void 0)throw unexpectedValue(t.index,n,s);return t.removeName(
n),this.#o(t),!0}takeValue(e,t){return this.#u(e,t,1)[0]}takeValues(e,t){return this.#u(e,t,1/0)}takeCommand(){const e=this.#i();
return e&&isFreeWord(e)?this.takeFree():void 0}takeFree(e){const t=this.#s("free",isFreeWord);if(t)return this.#l(n=>(n(
t),convertWord(t,t.text,void 0,e)))}finish(){const e=this.#s("option",isOptionWord);if(e)throw unknownOption(e.index,e.firstName());
return[...this.#n()].filter(isFreeWord).map(({text:t})=>t)}*#n(e=0){for(let t=e;t<this.#t.length;t++)this.#t[t].taken||(yield this.#t[t])}#s(e,t){
const n=this.#e.get(e)??{test:t,from:0};for(this.#e.set(e,n);n.from<this.#t.length;n.from++){const s=this.#t[n.from];if(!s.
taken&&t(s))return s}}#o(e){if(!e.taken)for(const t of this.#e.values())t.from>e.index&&t.test(e)&&(t.from=e.index)}#i(){
return this.#s("first",()=>!0)}#r(e){return this.#s(`flag ${JSON.stringify(checkNames(e))}`,t=>t.findName(e)!==void 0)}#c(e){
return this.#s(`value ${JSON.stringify(checkNames(e))}`,t=>e.includes(t.firstName()??""))}#a({index:e}){const t=this.#n(
e+1).next().value;return t?.kind==="dashes"?void 0:t}#l(e){const t=[];try{return e(n=>{n.taken=!0,t.push(n)})}catch(n){for(const s of t)
s.taken=!1,this.#o(s);throw n}}#u(e,t,n){const s=[e].flat();return this.#l(o=>{const i=[];for(let r;i.length<n&&(r=this.#c(
s));){const c=r.firstName(),a=attachedValue(r.text,c.length),l=a===void 0?this.#a(r):r;if(!l)throw missingValue(r.index,
c);o(r),o(l),i.push(convertWord(l,a??l.text,c,t))}return i})}};function spellToken({kind:e,text:t}){return(e==="long"?"-\
-":"-")+t}var Lexer=class{#t;#e=0;#n="between";#s=0;#o;#i=!1;constructor(e){checkCommandLine(e),this.#t=e}next(){if(this.#n===
"inside"){const t=this.#t[this.#e-1];if(!hasEquals(t,this.#s))return this.#r(t,this.#s);const n=this.#l();throw this.#n=
"between",n}if(this.#o=void 0,this.#e===this.#t.length)return;const e=this.#t[this.#e++];return this.#n==="after-dashes"||
!isDashed(e)?{kind:"value",text:e}:isLong(e)?e!==END_OF_OPTIONS?this.#c("long",e,2,nameEnd(e)):(this.#n="after-dashes",this.
next()):this.#r(e,1)}value(){const e=this.optionalValue();if(e!==void 0)return e;if(this.#e===this.#t.length)throw this.#a();
return this.#t[this.#e++]}optionalValue(){if(this.#n==="inside")return this.#n="between",attachedValue(this.#t[this.#e-1],
this.#s)}values(){const e=this.#t,t=this.#n==="inside",n=t?[this.value()]:[];if(t&&hasEquals(e[this.#e-1],this.#s))return n;
for(;this.#e<e.length&&(this.#n==="after-dashes"||!isDashed(e[this.#e]));)n.push(e[this.#e++]);if(n.length===0)throw this.#a();
return n}peek(){return this.#n==="inside"?void 0:this.#t[this.#e]}rest(){if(this.#n==="inside"){if(!this.#i)throw this.#i=
!0,this.#l();this.#n="between"}const e=this.#t.slice(this.#e);return this.#e=this.#t.length,e}unexpected(e){return e.kind===
"value"?unexpectedArgument(this.#e-1,e.text):unknownOption(this.#e-1,spellToken(e))}*[Symbol.iterator](){for(let e;e=this.
next();)yield e}#r(e,t){return this.#c("short",e,t,letterEnd(e,t))}#c(e,t,n,s){return this.#n=s<t.length?"inside":"betwe\
en",this.#s=s,this.#i=!1,this.#o={kind:e,text:t.slice(n,s)}}#a(){const e=this.#o&&spellToken(this.#o);return missingValue(
Math.max(this.#e-1,0),e)}#l(){const e=this.#e-1,t=attachedValue(this.#t[e],this.#s);return unexpectedValue(e,spellToken(
this.#o),t)}};function isConverted({kind:e}){return e==="converter"||e==="schema"}function numberTextOf({kind:e,type:t},n){
if(!(t===Number&&Number.isNaN(n)))return e!=="number"||Math.abs(n)<=Number.MAX_SAFE_INTEGER?Object.is(n,-0)?"-0":String(
n):Number.isFinite(n)?n.toExponential():void 0}function itemTextOf(e,t){if(!(findValueProblem(e,t)||t===void 0)&&!(t===null&&
e.default===null)&&!(t===!1&&e.negates&&isConverted(e)))try{if(e.format)return e.format(t);if(typeof t=="number")return numberTextOf(
e,t);const n=String(t);return(typeof t=="object"?n.includes("[object "):typeof t=="function"||typeof t=="symbol")?void 0:
n}catch{return}}function hasSameContents(e,t,n=8){if(Object.is(e,t))return!0;if(!(e instanceof Object&&t instanceof Object)||
n===0||e.constructor!==t.constructor)return!1;const[s,o]=[e,t].map(i=>i instanceof Set||i instanceof Map?[i.size,...i]:Object.
entries(i).flat());return s.length===0?isEqual(e,t):s.length===o.length&&s.every((i,r)=>hasSameContents(i,o[r],n-1))}function isSameItem(e,t,n){
if(!isConverted(e))return e.kind==="number"?Object.is(t,n):t===n;const s=itemTextOf(e,t);return s===void 0?hasSameContents(
t,n):s===itemTextOf(e,n)}function isSameValue(e,t,n){if(isEqual(t,n))return!0;const[s,o]=[itemsOf(e,t),itemsOf(e,n)];return!s||
s.length!==o?.length?!1:s.every((i,r)=>isSameItem(e,i,o[r]))&&(!e.map||isEqual(Object.keys(t),Object.keys(n)))}var MISREAD="\
its words would be read as something else",BREAKS_A_RULE="the rules do not allow these values";function replaceCallbacks(e,t){
if(typeof e.default=="function"&&(e.default=()=>t?.fallback),!isConverted(e))return;const n=itemsOf(e,t?.value)??[],s=new Map(
n.map(o=>[itemTextOf(e,o),o]));e.kind="converter",e.type=o=>s.has(o)?s.get(o):Symbol()}function keyOfFault(e){return"wan\
ted"in e?e.wanted.key:"uses"in e?e.uses[1].argument.key:"use"in e?e.use.argument.key:"command"}function createLineChecker(e,{
command:t,given:n,wanted:s,unknown:o}){const i=compile({...e}),r=new Set;return c=>{const a=match(c,i);for(const h of a.
command.arguments)r.has(h)||(replaceCallbacks(h,s.get(h.key)),r.add(h));const l=convert(a);applyImplications(l,a.uses),checkRules(
l),settle(l);const{values:u,faults:f}=l,d=[];for(const[h,{argument:g,value:m,fallback:$}]of s){const v=Object.hasOwn(u,h)?
u[h]:$;isSameValue(g,m,v)||d.push(h)}isEqual(a.unknown.map(({text:h})=>h),o)||d.push("unknown"),(a.exit||!isEqual(a.command.
path,t.path))&&d.push("command");const p=t.groups.map(({key:h})=>h).filter(h=>Object.hasOwn(n,h)&&!isEqual(u[h],n[h])).concat(
f.map(keyOfFault));return[...d.map(h=>[h,MISREAD]),...p.map(h=>[h,BREAKS_A_RULE])]}}function joinItems([e="",...t],n){const s=[
e];let o=e;for(const i of t){const r=(o+n).indexOf(n)<o.length||isEqual(s,["-"])&&(i||t.length>1);s.push(r?i:s.pop()+n+i),
o=i}return s}function divideWords(e,t,n){const{most:s,delimiter:o}=t;if(t.fewest<=1&&(t.long||!e.gnu)||s===1)return n.map(
u=>[u]);const r=t.hyphenValues||e.gnu,c=r&&s<MAX_WORDS?s:t.fewest||1;if(o)return n.map(u=>[u,...Array(c-1).fill("")]);const a=[];
for(const u of n)a.length>0&&(r||isValueLike(e,u))?a.at(-1).push(u):a.push([u]);const l=[];for(const u of a)for(let f=Math.
ceil(u.length/s)-1;f>=0;f--){const d=Math.max(c,u.length-f*s);l.push(u.splice(0,d))}return l}function textUses(e,t,n){const{
role:s,multiple:o,map:i,implicit:r,delimiter:c}=t,a=i?Object.keys(n??{}):[],l=itemsOf(t,n)?.map((d,p)=>{if(i&&r!==void 0&&
isEqual(d,r))return a[p];const h=itemTextOf(t,d);return i&&h!==void 0?`${a[p]}=${h}`:h});if(!l?.every(d=>d!==void 0))return;
const u=c?joinItems(l,c):l;return s==="option"&&(o||i)&&u.length>0?divideWords(e,t,u):[u]}function bareUses(e,t,n){if(isEqual(
n,t.implicit))return[[]];const s=[t.implicit].flat(),o=t.multiple&&Array.isArray(n)?n:[],i=[[]];for(let c=0;c<o.length&&
s.length>0;){const a=isEqual(o.slice(c,c+s.length),s);a?i.push([]):i.at(-1).push(o[c]),c+=a?s.length:1}if(i.length===1)return textUses(
e,t,n);const r=i.map(c=>c.length?textUses(e,t,c):[]);if(!r.includes(void 0))return r.flatMap((c,a)=>a===0?c:[[],...c])}function readItem({
type:e},t){const n=tryParseArgs([`--it=${t}`],{options:{it:{type:e}}});return n.kind==="values"?[n.values.it]:[]}function usesFor(e,t,n){
const{kind:s,role:o,implicit:i,attached:r,format:c,delimiter:a}=t,l=[];s==="boolean"&&n===!0&&l.push([[]]);const u=i!==void 0&&
!t.map;u&&l.push(bareUses(e,t,n));const f=p=>readItem(t,itemTextOf(t,p)).some(h=>typeof h==typeof p&&isSameItem(t,h,p)),
d=itemsOf(t,i)??[i];if(!u||!r&&d.every(f)){const p=textUses(e,t,n);l.push(p),p&&o==="positional"&&a&&l.push([["",...p[0]]])}
return c&&!isConverted(t)&&l.push(...usesFor(e,{...t,format:void 0},n)),l.filter(p=>p!==void 0)}function losingUses(e){const{
allowed:t,min:n,max:s,map:o,fewest:i,most:r}=e,c=`${t?.[0]??(isInBounds(e,1)?1:s??n)}`;return readItem(e,c).length===0?[]:
[i,r<MAX_WORDS?r:i].map(a=>[Array(a||1).fill(o?`key=${c}`:c)])}var MAX_CLUSTER=1e6;function wordsOfUse(e,t,n){const[s,...o]=n,
i=t.filter(r=>!isLong(r));return[...n.length===1?t.map(r=>[`${r}=${s}`]):[],...t.map(r=>[r,...n]),...i.map(r=>[r+s,...o])].
find(r=>{const{uses:[c],faults:a}=match(r,e);return c&&a.length===0&&isEqual(textsOf(c),n)})}function*formsOfOption(e,{argument:t,
value:n,fallback:s},o){const{spellings:i}=e,r=i.all.filter(f=>f.option.key===t.key),c=r.find(f=>hasNegation(i,f));c&&isEqual(
n,negatedValue(t))&&(yield[spell(c,!0)]);const a=r.sort((f,d)=>+d.long-+f.long).map(f=>spell(f));for(const f of o){const d=f.
map(p=>wordsOfUse(e,a,p));d.includes(void 0)||(yield d.flat())}const l=r.find(f=>!f.long&&t.kind==="count"),u=l?Number(n)-
Number(s??0):0;u>0&&u<=MAX_CLUSTER&&(yield[`-${l.name.repeat(u)}`])}function formsOf(e,t,n){const{argument:s,value:o}=t,
i=s.passthrough?[END_OF_OPTIONS]:[],r=n?losingUses(s):[],c=e.flatMap(a=>{const l=[...usesFor(a,s,o),...r];return s.role===
"option"?[...formsOfOption(a,t,l)]:l.map(u=>[...i,...u.flat()])});return[...new Map(c.map(a=>[JSON.stringify(a),a])).values()]}
function cannotWrite(e,t){throw new RangeError(`${quote(e)} cannot be written: ${t}`)}function wantedOf(e,t){const n=createParse(
e,[],[]),s=new Map;for(const o of e.arguments){if(o.shape==="exit")continue;let i;try{i=defaultOf(n,o)}catch{}const{key:r}=o,
c=Object.hasOwn(t,r)?t[r]:i,a=isSameValue(o,c,i);s.set(r,{argument:o,fallback:i,value:c,isDefault:a})}for(const{argument:o,
value:i,isDefault:r}of s.values()){const c=Object.hasOwn(t,o.key)&&!r&&!isEqual(i,negatedValue(o));for(const{target:a,value:l}of o.
implied??[]){const u=s.get(a.key);c&&!Object.hasOwn(t,a.key)&&(u.value=l,u.isDefault=isSameValue(a,l,u.fallback)),isSameValue(
a,u.value,l)&&(u.implied=c?"surely":u.implied??"possibly")}}return s}function targetOf(e,t){let n=commandAt(e);for(n.commandKeys&&
(n=commandAt(e,`${t.command??""}`));n.defaultCommand!==void 0;)n=childOf(n,n.defaultCommand);requiresCommand(n)&&cannotWrite(
"command","it is incomplete");for(const[o,i]of Object.entries(t))i!==void 0&&!Object.hasOwn(n.blank,o)&&cannotWrite(o,"t\
his command has no such key");const s=findNamed(n,"unknown")?[]:t.unknown??[];return(!Array.isArray(s)||s.some(o=>typeof o!=
"string"))&&cannotWrite("unknown","it must be a list of words"),{command:n,given:t,wanted:wantedOf(n,t),unknown:s}}function argumentPart(e,t,n){
const{argument:s,isDefault:o,implied:i}=t,{key:r}=s,{groups:c,withRules:a}=e.command,l=c.filter(v=>argumentsOf(v).includes(
s)),u=a.filter(v=>v.requiredUnless?.includes(r)),f=[...l,...u].map(v=>v.key);f.push(...Object.keys(s.implies??{})),i!=="\
surely"&&f.push(r);const d=o&&l.some(v=>v.lastWins);let p;const h=()=>p??=formsOf(n,t,d),g=!o&&!i,m=!o&&i!=="surely"&&h().
length>0;g&&!m&&cannotWrite(r,"no words give its value");const $=!g||s.once&&e.unknown.length>0;return{affects:f,forms:h,
usual:m,optional:$}}function splitUnknown(e){const t=Math.max(e.map(isDashed).lastIndexOf(!1)+1,1);return[e.slice(0,1),e.
slice(1,t),e.slice(t)].filter(n=>n.length>0)}function unknownPart(e,t){const n=t.flatMap(({spellings:i})=>i.all).filter(
({long:i,option:r})=>!i&&r.most===0),s=[...new Set(["-",...n.map(i=>spell(i))])].map(i=>e.map(r=>isDashed(r)?i+r.slice(1):
r));return{affects:["unknown"],forms:()=>s,usual:!0,optional:!1}}function partsOf(e){const{command:t,wanted:n,unknown:s}=e,
o=ancestorsOf(t),i=o.filter(l=>l.collects).flatMap(defaultChainOf),r=o.filter(({path:l})=>i.some(u=>isEqual(u.path,l))).
pop(),c=[],a=[];for(const[l,u]of o.entries()){const{parent:f,path:d,positionals:p}=u;if(f){const v=()=>[d.slice(-1)],y=f.
defaultCommand===d.at(-1);c.push({affects:["command"],forms:v,usual:!0,optional:y})}const h=o.slice(l).flatMap(defaultChainOf),
g=[];for(const v of u.arguments.slice(f?.arguments.length)){if(v.shape==="exit")continue;(v.role==="option"?c:v.passthrough?
a:g).push(argumentPart(e,n.get(v.key),h))}const m=[...p.map(({key:v})=>v),"unknown"],$=()=>[[END_OF_OPTIONS]];c.push({affects:m,
forms:$,usual:!1,optional:!0},...g);for(const v of u===r?splitUnknown(s):[])c.push(unknownPart(v,o.flatMap(defaultChainOf)))}
return[...c,...a]}var MAX_TRIES=2e4;function*editsOf(e,t,n){const s=[...e.keys()],o=s.filter(i=>e[i].affects.includes(n));
for(const[i,r]of[o,o,s,s].entries())for(const c of r){const a=t.filter(([f])=>f!==c),l=t.findIndex(([f])=>f===c);l>=0&&e[c].
optional&&(yield a);const u=l>=0?l:a.filter(([f])=>f<c).length;for(let f=0;f<=i%2*a.length;f++){const d=(u+f)%(a.length+
1);for(const p of e[c].forms().keys())yield[...a.slice(0,d),[c,p],...a.slice(d)]}}}function searchForLine(e,t){const n=f=>f.
flatMap(([d,p])=>e[d].forms()[p]),s=f=>{const d=f.filter(([p])=>!e[p].usual).map(p=>f.filter(h=>h!==p)).find(p=>t(n(p)).
length===0);return d?s(d):f},o=e.flatMap((f,d)=>f.usual?[[d,0]]:[]),c=[[{edits:[o,o.filter(([f])=>!e[f].optional)].values(),
line:[],mismatches:1/0,detours:0}]],a=new Set,l=new Map;let u;for(let f=0;f<MAX_TRIES;f+=.1){const d=c.find(x=>x?.length),
p=d?.shift();if(!p)break;const{done:h,value:g}=p.edits.next();if(h||d.push(p),h||a.has(`${g}`))continue;a.add(`${g}`);const m=n(
g),$=t(m);if($.length===0)return n(s(g));(!u||$.length<u.length)&&([u,f]=[$,0]);const v=Math.min(1+m.length/200,20);f+=u[0][1]===
BREAKS_A_RULE?10*v:v;const y=$.map(([x])=>x),w=(l.get(`${y}`)??0)+1;l.set(`${y}`,w);const k=g.length>p.line.length&&w===
1?1:0,b=$.length,O=p.detours+(b<p.mismatches+k?0:1),A=b+3*O+Math.round(Math.log2(w)),E=editsOf(e,g,y[0]);(c[A]??=[]).unshift(
{edits:E,line:g,mismatches:b,detours:O})}cannotWrite(...u[0])}function toArgs(e,t){const n=targetOf(t,e);return searchForLine(
partsOf(n),createLineChecker(t,n))}async function complete(e,t){const{entries:n,paths:s}=await offerFor(e,t,"prefix"),o=n.
map(({value:i,description:r})=>r?{value:i,description:r}:{value:i});return s?{candidates:o,paths:s}:{candidates:o}}function describeSpec(e,t={}){
return{format:1,...describeCommand(commandAt(e,t.command))}}function withoutUndefined(e){const t=Object.entries(e).filter(
([,n])=>n!==void 0);return Object.fromEntries(t)}function toJson(e,t=[]){if(e===null||typeof e=="boolean")return e;if(typeof e==
"string"||typeof e=="bigint")return`${e}`;if(typeof e=="number")return Number.isFinite(e)?e+0:void 0;const n=Array.isArray(
e);if(!(n||isPlainObject(e))||t.includes(e))return;const s=(n?[...e.keys()]:Object.keys(e)).map(o=>{const i=Object.getOwnPropertyDescriptor(
e,o)?.value;return[o,toJson(i,[...t,e])]});if(!s.some(([,o])=>o===void 0))return n?s.map(([,o])=>o):Object.fromEntries(s)}
function shownKeys(e,t=[]){return t.filter(n=>isShown(findNamed(e,n)))}function publicValue(e,t){return(e.role==="group"?
e.members.some(s=>!isShown(s)&&[t].flat().includes(s.key)):e.secret)||!isShown(e)?void 0:toJson(t)}function describeConditions(e,{
requiredIf:t}){const n=Object.entries(t??{}).map(([s,o])=>[s,publicValue(findNamed(e,s),o)]);return t&&n.every(([,s])=>s!==
void 0)?Object.fromEntries(n):void 0}function describeArgument(e,t){const{secret:n,choices:s,allowed:o,complete:i,most:r,
extensions:c}=t,[a,...l]=t.variables??[],u=!isExempt(e,t),f=u?shownKeys(e,t.requiredUnless):[],d=isRecord(s)?s:void 0,p=h=>toJson(
h);return withoutUndefined({type:t.kind,required:u&&!!t.required,default:n?void 0:toJson(t.default),computedDefault:typeof t.
default=="function"||void 0,defaultText:t.defaultText,choices:n?void 0:o?.map(h=>({value:toJson(h)??`${h}`,...d?.[h]?{description:d[h]}:
{}})),ignoreCase:!!t.ignoreCase,min:p(t.min),max:p(t.max),multiple:!!(t.multiple||t.passthrough),arity:[t.fewest+0,r===MAX_WORDS?
null:r],delimiter:t.delimiter,env:a,envAliases:l,secret:!!n,requires:shownKeys(e,t.requires),conflicts:shownKeys(e,t.conflicts),
requiredUnless:f.length>0?f:void 0,requiredIf:u?describeConditions(e,t):void 0,implies:Object.fromEntries((t.implied??[]).
flatMap(({target:h,value:g})=>{const m=publicValue(h,g);return m===void 0?[]:[[h.key,m]]})),description:descriptionOf(e,
t)||void 0,valueName:r>0?valueNameOf(e,t):void 0,heading:t.heading,deprecated:t.deprecated,complete:typeof i=="function"?
"function":i,extensions:c&&[...c]})}function describeOption(e,t){const n=spellingsOf(e.spellings,t),s=n.find(r=>!r.long),
o=n.find(r=>r.long),i=n.filter(r=>hasNegation(e.spellings,r));return withoutUndefined({short:s?.name,long:o?.name,aliases:n.
filter(r=>r!==s&&r!==o).map(r=>r.name),spellings:[...n.map(r=>spell(r)),...i.map(r=>spell(r,!0))],...describeArgument(e,
t),negatable:i.length>0,map:!!t.map,implicit:t.secret?void 0:toJson(t.implicit),attached:!!t.attached,hyphenValues:t.most>
0&&(!!t.hyphenValues||e.gnu),global:!!t.global,inherited:isInherited(e,t),builtIn:isBuiltIn(t)})}function describeOptions(e){
const t=new Map;for(const n of spellingsByOption(e.spellings).keys()){if(n.hidden)continue;let{key:s}=n;for(;t.has(s);)s=
`--${s}`;t.set(s,describeOption(e,n))}return Object.fromEntries(t)}function describeGroup(e,t){const{members:n,required:s,
multiple:o,together:i,lastWins:r}=t;return{members:n.filter(isShown).map(({key:c})=>c),required:s,multiple:o,together:i,
lastWins:r,requires:shownKeys(e,t.requires),conflicts:shownKeys(e,t.conflicts)}}function describeCommand(e){const{spec:t,
path:n,parent:s}=e,o=shownCommands(e),i=e.arguments.slice(s?.arguments.length).filter(c=>c.role==="positional"&&!c.hidden),
r=e.groups.slice(s?.groups.length).filter(isShown);return withoutUndefined({name:n.at(-1)??programNameOf(e),command:n.join(
" "),usage:usageOf(e),version:e.version,description:t.description,epilog:t.epilog,examples:(t.examples??[]).map(({command:c,
description:a})=>a?{command:c,description:a}:{command:c}),aliases:[...t.aliases??[]],heading:t.heading,deprecated:t.deprecated,
standalone:!!t.standalone,defaultCommand:o.find(c=>c===e.defaultCommand),commandRequired:requiresCommand(e),stopEarly:e.
stopEarly,unknown:t.unknown,repeats:e.refusesRepeats?"error":"last",syntax:e.gnu?"gnu":void 0,help:e.builtInHelp,envPrefix:e.
envPrefix,options:describeOptions(e),positionals:Object.fromEntries(i.map(c=>[c.key,{...describeArgument(e,c),passthrough:!!c.
passthrough}])),groups:Object.fromEntries(r.map(c=>[c.key,describeGroup(e,c)])),commands:Object.fromEntries(o.map(c=>[c,
describeCommand(childOf(e,c))]))})}function plainLines(e){return e.split(/\r\n?|\n/).map(plainText)}function isListedAbove(e,{
argument:t}){return e.parent!==void 0&&t?.role==="option"&&(isBuiltIn(t)||isInherited(e,t))}function pagesOf(e){return allCommandsOf(
compile(e)).filter(t=>!ancestorsOf(t).some(n=>n.parent&&n.spec.hidden)).map(t=>({command:t,title:titleOf(t),usage:plainLines(
usageOf(t)).map(n=>n.trim()).filter(Boolean),description:descriptionBlocks(t.spec.description,!1),notes:bracketNotes([deprecationNote(
t,t.spec.deprecated)]),sections:sectionsOf(t,!1).map(({heading:n,rows:s})=>({heading:n,rows:s.filter(o=>!isListedAbove(t,
o))})).filter(({rows:n})=>n.length>0),examples:t.spec.examples??[],epilog:descriptionBlocks(t.spec.epilog,!1)}))}function pageNotesOf({
command:e},{argument:t,notes:n}){return t?.global&&e.commandKeys?[...n,...bracketNotes([messagesOf(e).globalNote])]:n}var ESCAPES={
"\\":"\\e","-":"\\-","'":"\\(aq",'"':"\\(dq","`":"\\(ga","^":"\\(ha","~":"\\(ti"},LINE_LENGTH=76;function escapeMarkup(e){
return plainText(e).replace(/[\\\-'"`^~]/g,t=>ESCAPES[t])}function escapeRoff(e){return escapeMarkup(e).replace(/[^ -~]/gu,
t=>`\\[u${t.codePointAt(0).toString(16).toUpperCase().padStart(4,"0")}]`)}function guardLine(e){return e.replace(/^(?=\.|$)/,
"\\&").replace(/[.!?][)\]]*$/,"$&\\&")}function fillRoff(e){return fillLines(e,LINE_LENGTH,!1).map(guardLine)}function roffProse(e){
return fillRoff(wordsOf(e).map(escapeRoff))}function roffLiteral(e){return[".nf",...plainLines(e).map(n=>guardLine(escapeRoff(
n.trimEnd()))),".fi"]}function roffSyntax(e){return tokensOf(e).map((t,n)=>n%2===0?escapeRoff(t):`\\f${partOf(t)==="lite\
ral"?"B":"I"}${escapeRoff(t)}\\fR`).join("")}function joinParagraphs(e,t=".PP"){return e.filter(n=>n.length>0).flatMap((n,s)=>s===
0||/^\.(?:TP|IP|RS)/.test(n[0])?n:[t,...n])}function roffBlocks(e){return e.map(({kind:t,marker:n,text:s})=>{if(t!=="ite\
m")return t==="prose"?roffProse(s):roffLiteral(s);const o=n.search(/\S/),i=n.trim(),r=[`.IP "${escapeRoff(i)}" ${i.length+
1}`,...roffProse(s)];return o>0?[`.RS ${o}`,...r,".RE"]:r})}function roffRow(e,t){const{term:n,description:s,choices:o}=t,
i=pageNotesOf(e,t).join(" "),[r,...c]=s,a=r?.kind==="prose",l=s.length===(a?1:0),u=joinParagraphs([...roffBlocks(a?c:s),
...o.map(([d,p])=>[".TP",`\\fB${escapeRoff(showText(d))}\\fR`,...roffProse(p.replaceAll(`
`," "))]),l?[]:roffProse(i)]),f=a&&!u[0]?.match(/^\.(?:TP|IP|RS)/)?[".PP"]:[];return[".TP",guardLine(roffSyntax(n)),...roffProse(
`${a?r.text:""} ${l?i:""}`),...u.length>0?[".RS",...f,...u,".RE"]:[]]}function usageLines({usage:e}){return e.flatMap((t,n)=>[
...n>0?[".br"]:[],...fillRoff(wordsOf(roffSyntax(t)))])}function pageParts(e){const t=e.examples.flatMap(({command:n,description:s})=>[
...roffBlocks(descriptionBlocks(s,!1)),[".RS 4",".PP",...roffLiteral(n),".RE"]]);return[...e.sections.map(({heading:n,rows:s})=>[
n,s.flatMap(o=>roffRow(e,o))]),[messagesOf(e.command).examplesHeading,joinParagraphs(t)],[messagesOf(e.command).notesHeading,
joinParagraphs(roffBlocks(e.epilog))]]}function commandLines(e){return[`.SS "${escapeRoff(e.title)}"`,...joinParagraphs(
[usageLines(e),...roffBlocks(e.description),roffProse(e.notes.join(" ")),...pageParts(e).flatMap(([t,n])=>n.length>0?[[`\
\\fI${escapeRoff(t)}:\\fR`],n]:[])])]}function environmentLines(e){return e.flatMap(({command:t,title:n})=>t.withEnv.slice(
t.parent?.withEnv.length).filter(({hidden:s})=>!s).flatMap(s=>[".TP",s.variables.map(o=>`\\fB${escapeRoff(o)}\\fR`).join(
", "),...roffProse(messagesOf(t).variableDescription({name:labelOf(t,s),command:n}))]))}function buildDate(){const e=readSetting(
"SOURCE_DATE_EPOCH");if(!e)return new Date;if(/^\d{1,11}$/.test(e))return new Date(Number(e)*1e3);throw new RangeError(`\
SOURCE_DATE_EPOCH must be a number of seconds, not ${quote(e)}`)}function formatMan(e,t={}){const{section:n=1,date:s=buildDate()}=t;
if(!/^\w+$/.test(`${n}`))throw new RangeError(`${quote(`${n}`)} is not a section of the manual`);const o=typeof s=="stri\
ng"?s:s.toISOString().slice(0,10),i=pagesOf(e),[r,...c]=i,a=messagesOf(r.command),l=[r.title,e.version].filter(Boolean).
join(" "),u=descriptionBlocks(e.description,!0)[0]?.text.split(`
`)[0],f=pageParts(r),d=f.splice(-2),p=[[a.synopsisHeading,usageLines(r)],[a.descriptionHeading,joinParagraphs([...roffBlocks(
r.description),roffProse(r.notes.join(" "))])],...f,[a.referenceHeading,c.flatMap(commandLines)],[a.environmentHeading,environmentLines(
i)],...d],h=[`.SH "${escapeMarkup(a.nameHeading.toUpperCase())}"`,...fillRoff(wordsOf(`${r.title} - ${u?.replace(/\.$/,"")??
a.manualSummary}`).map(escapeMarkup))];return[.../[^ -~]/.test(h.join(""))?['.\\" -*- coding: UTF-8 -*-']:[],`.TH "${escapeRoff(
r.title.toUpperCase())}" "${n}" "${escapeRoff(o).replaceAll("\\-","-")}" "${escapeRoff(l)}"`,".nh",".ad l",...h,...p.flatMap(
([g,m])=>m.length>0?[`.SH "${escapeRoff(g.toUpperCase())}"`,...m]:[]),""].join(`
`)}function splitAtUrl(e){const t=/\b(?:https?|ftp):\/\/[^\s<>"`\\]+/i.exec(e);if(!t)return[e,"",""];const[n]=t,s=(c,a)=>n.
split(a).length-n.split(c).length,o={")":s("(",")"),"]":s("[","]")};let i=n.length;for(let c;(c=n[i-1])&&!(!".,:;!?'".includes(
c)&&!(o[c]-- >0));i--);const{index:r}=t;return[e.slice(0,r),n.slice(0,i),e.slice(r+i)]}function escapeWord(e){const t=s=>s.
replace(/[\\`*[\]<>|&~#$]|(?<![a-z\d])_|_(?![a-z\d])/gi,"\\$&");let n="";for(let s=plainText(e);s;){const[o,i,r]=splitAtUrl(
s);n+=t(o)+(i&&`<${i}>`),s=r}return n}function escapeMarkdown(e){return wordsOf(e).map(escapeWord).join(" ").replace(/^[-+=]/,
"\\$&").replace(/^(\d+)([.)])(?= |$)/,"$1\\$2")}function fenceFor(e,t){const n=e.match(/`+/g)??[];return"`".repeat(n.reduce(
(s,o)=>Math.max(s,o.length+1),t))}function codeSpan(e){const t=fenceFor(e,1),n=t.length>1?" ":"";return t+n+plainText(e)+
n+t}function codeBlock(e,t="text"){const n=fenceFor(e,3);return[n+t,...plainLines(e),n]}function joinBlocks(e){return e.
filter(t=>t.length>0).flatMap((t,n)=>n>0?["",...t]:t)}function blockLines(e){const t=[];return e.flatMap(({kind:n,marker:s,
text:o},i)=>{const r=i>0&&(n!=="item"||t.length===0)?[""]:[];if(n!=="item")return t.length=0,[...r,...n==="prose"?[escapeMarkdown(
o)]:codeBlock(o)];const c=s.search(/\S/);for(;t.length>0&&t.at(-1).written>=c;)t.pop();const a=" ".repeat(t.at(-1)?.inner??
0)+(/\d/.test(s)?`${s.trim()} `:"- ");return t.push({written:c,inner:a.length}),[...r,a+escapeMarkdown(o)]})}function markdownRow(e,t){
const{term:n,description:s,choices:o}=t,[i,...r]=s,c=i?.kind==="prose",a=escapeMarkdown([c?i.text:"",...pageNotesOf(e,t)].
join(" "));return hang("- ",joinBlocks([[codeSpan(n)+(a&&`: ${a}`)],blockLines(c?r:s),o.map(([l,u])=>`- ${codeSpan(showText(
l))}`+(u&&`: ${escapeMarkdown(u.replaceAll(`
`," "))}`))]))}function pageLines(e){const{command:t,title:n,usage:s,description:o,sections:i,examples:r}=e,c=t.parent?"\
##":"#",{version:a}=t.spec,l=messagesOf(t),u=f=>[`${c}# ${escapeMarkdown(f)}`];return joinBlocks([[`${c} ${escapeMarkdown(
n)}`],a?[escapeMarkdown(l.versionLine({version:a}))]:[],blockLines(o),e.notes.map(escapeMarkdown),codeBlock(s.join(`
`)),...i.flatMap(({heading:f,rows:d})=>[u(f),d.flatMap(p=>markdownRow(e,p))]),r.length>0?u(l.examplesHeading):[],...r.flatMap(
f=>[blockLines(descriptionBlocks(f.description,!1)),codeBlock(f.command,"sh")]),e.epilog.length>0?u(l.notesHeading):[],blockLines(
e.epilog)])}function formatMarkdown(e){return`${joinBlocks(pagesOf(e).map(pageLines)).join(`
`)}
`}function completionScript(e,t){if(!/^[^-=][^=]*$/.test(t)||!isPrintable(t))throw new RangeError(`${quote(t)} cannot be\
 the name of a command`);const n="_complete_"+t.replace(/[^a-z\d]/gi,s=>`_${s.charCodeAt(0).toString(16)}_`);if(e==="bas\
h")return bashScript(t,n);if(e==="zsh")return zshScript(t,n);if(e==="fish")return fishScript(t,n);if(e==="nushell")return nushellScript(
t,n);if(e==="elvish")return elvishScript(t,n);throw new RangeError(`no script for ${quote(`${e}`)}: use bash, zsh, fish,\
 nushell or elvish`)}
export { ArgList, EarlyExit, Lexer, ParseError, SpecError, answerCompletion, checkSpec, complete, completionScript, defineCommand, defineOptions, defineSpec, describeSpec, exitWith, formatError, formatHelp, formatMan, formatMarkdown, formatUsage, parseArgs, parseArgsOrExit, runProgram, scanArgs, toArgs, tryParseArgs, usageError };
