// @bun
// @ts-self-types="../mod.ts"
// Built from mod.ts by "npm run dist". Do not edit.
function joinList(e,t,n=0){const o=n>0?[...e,`${n} more`]:e;return o.length<2?o.join(""):`${o.slice(0,-1).join(", ")} ${t}\
 ${o.at(-1)}`}function joinQuoted(e,t,n){return joinList(e.map(o=>`'${o}'`),t,n)}function optional(e,t){return t&&e+t}function formatRange({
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
argument} requires ${e.needed}`,missingUnless:e=>`${e.argument} is required`+optional(" without ",joinList(e.others,"or",
e.more)),missingIf:e=>`${e.argument} is required`+optional(" when ",joinList(e.conditions,"and")),condition:e=>`${e.argument}\
 is ${e.value??"as given"}`,oneOf:e=>`one of ${joinList(e.members,"or",e.more)}`,eachOf:e=>`each of ${joinList(e.members,
"and",e.more)}`,conflict:e=>`${e.argument} cannot be used with ${e.other}`,tooManyWords:e=>`too many arguments: ${e.count}\
; the limit is ${e.limit}`,outputFailed:e=>`cannot write the output: ${e.reason}`,expectedBoolean:"expected true, yes, o\
n or 1, or false, no, off or 0",expectedCount:"expected a count, in digits",expectedNumber:"expected a number",expectedInteger:"\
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
if(!(e>=1))throw new RangeError(`'width' must be 1 or more, not ${e}`);const o=(i,s)=>t?n?.[i]?.(s)??`\x1B[${ANSI_STYLES[i]}\
m${s}\x1B[0m`:s;return{width:Math.floor(e),paint:o}}function tokensOf(e){return e.split(/(<[^\s<>-][^<>]*>|\[[A-Z_\u00c0-\uffff][^\s[\]]*\]|(?:--\[no-\])?[^\s<>[\]|,=.][^\s<>[\]|,=]*)/)}
function partOf(e){return"<[".includes(e[0])?"placeholder":"literal"}function paintSyntax(e,t){return tokensOf(e).map((n,o)=>o%
2?t(partOf(n),n):n).join("")}var ANSI_CODE="\\x1b\\[[0-?]*[ -/]*[@-~]|\\x1b\\][^\\x07\\x1b]*(?:\\x07|\\x1b\\\\)",cached;
function patterns(){return cached??={cluster:new RegExp(`${ANSI_CODE}|\\p{RI}{2}|[^](?:[\\p{Mn}\\p{Me}\\p{EMod}\\u1160-\\u11ff\
]|\\u200d\\p{ExtPict}?)*`,"gu"),empty:new RegExp("^[\\p{Cc}\\p{Cf}\\p{Mn}\\p{Me}]","u"),wide:new RegExp("^(?:\\p{EPres}|\\\
p{Emoji}[\\ufe0f\\p{EMod}]|[\\u1100-\\u115f\\u2329\\u232a\\u2e80-\\u303e\\u3041-\\ua4cf\\ua960-\\ua97f\\uac00-\\ud7a3\\uf900-\\ufaff\\ufe\
10-\\ufe19\\ufe30-\\ufe6f\\uff01-\\uff60\\uffe0-\\uffe6\\u{16fe0}-\\u{1b2ff}\\u{1f200}-\\u{1f265}\\u{20000}-\\u{3fffd}])",
"u")}}function clusters(e){return e.match(patterns().cluster)??[]}function columns(e){if(!/[^ -~]/.test(e))return e.length;
const{empty:t,wide:n}=patterns();let o=0;for(const i of clusters(e))t.test(i)||(o+=n.test(i)?2:1);return o}var NO_BREAK_SPACE="\
\xA0";function linesOf(e){const t=e.split(/\r\n?|\n/).map(o=>o.trimEnd());if(t[0]!=="")return t;const n=t.reduce((o,i)=>i?
Math.min(o,i.search(/\S/)):o,1/0);return t.map(o=>o.slice(n))}function hasCells(e){return/^\|.*\|$|[\u2502\u2500\t]|[^\s.!?] {2}|^[-=+:| ]{3,}$/.
test(e.trim())}function areTableRows(e,t=""){if(hasCells(e))return hasCells(t)||t.includes("|");const n=e.indexOf(" | ");
return hasCells(t)?e.includes("|"):n>=0&&n===t.indexOf(" | ")}function blocksOf(e){const t=[],n=linesOf(e);return n.forEach(
(o,i)=>{if(o==="")return;const s=n[i-1]?t.at(-1):void 0,r=/^\s/.test(o),c=areTableRows(o,n[i-1])||areTableRows(o,n[i+1])||
s?.kind==="literal"&&!!n[i-1]?.includes("|")&&o.includes("|"),u=r&&s?.kind==="literal"?"":/^ *(?:[-*+\u2022]|\d+[.)]) +/.exec(
o)?.[0]??"";let l=r||c?"literal":"prose";if(u&&(l="item"),s?.kind==="item"&&r&&!u)s.text+=` ${o.trim()}`;else if(s?.kind===
l&&!u)s.text+=(l==="prose"?" ":`
`)+o;else{const f=t.length>0&&!s;t.push({kind:l,marker:u,text:o.slice(u.length),spaced:f})}}),t}function firstParagraph(e){
const t=e.findIndex(n=>n.spaced);return t<0?e:e.slice(0,t)}function wordsOf(e){return e.split(/[ \t]+/).filter(Boolean)}
var SPLITS=[[e=>e.split(" ")," "],[e=>e.includes("://")?[e]:e.split(/(?<=\|)/),""],[e=>e.split(NO_BREAK_SPACE),NO_BREAK_SPACE],
[e=>e.includes("://")?[e]:clusters(e),""]];function fillLines(e,t,n=!0){const o=[],i=n?SPLITS.length:1;let s=1/0;function r(c,a,u){
const l=columns(c);if(o.length>0&&s+a.length+l<=t)o[o.length-1]+=a+c,s+=a.length+l;else if(l<=t||u===i)o.push(c),s=l;else{
const[f,d]=SPLITS[u];f(c).forEach((p,h)=>r(p,h?d:a,u+1))}}for(const c of e)r(c," ",0);return o}function hang(e,t,n=columns(
e)){const o=" ".repeat(n);return t.map((i,s)=>s===0?e+i:i&&o+i)}function wrap(e,t,n=[]){const o=e.length===1&&e[0].kind===
"prose",i=e.flatMap(({kind:s,marker:r,text:c,spaced:a})=>{const u=[...wordsOf(c),...o?n:[]],l=s==="literal"?c.split(`
`):hang(r,fillLines(u,t-r.length));return a?["",...l]:l});return o?i:[...i,...fillLines(n,t)]}function layOutUsage(e,t,{
width:n,paint:o}){const i=columns(e)+1,s=t.replace(/(?<=(?:^|[\s[<|])-[^\s<>|]*) (?=\[?<[^\s-])/g,NO_BREAK_SPACE).split(
/\r?\n/).flatMap(r=>fillLines(wordsOf(r),n-i)).map(r=>paintSyntax(r.replaceAll(NO_BREAK_SPACE," "),o));return hang(`${o(
"heading",e)} `,s,i).join(`
`)}var ParseError=class extends Error{name="ParseError";problems;code;command;usage;helpCommand;exitCode=2;constructor(e,t={}){
super(e.map(n=>n.message).join(`
`),t),this.problems=e,this.code=e[0]?.code??"custom",this.command=t.command,this.usage=t.usage??"",this.helpCommand=t.helpCommand}},
EarlyExit=class extends Error{name="EarlyExit";reason;text;exitCode=0;constructor(e,t){super(t),this.reason=e,this.text=
t}},SpecError=class extends Error{name="SpecError"};function formatError(e,t={}){return layOutError(e,resolveLayout(t))}
function layOutError(e,t,n=english()){const{say:o=n,help:i}=originOf(e)??{},{width:s,paint:r}=t,c=(f,d,p)=>{const h=d===
"error"?o.errorLabel:o.tipLabel,g=columns(`${f}${h} `),m=p.split(`
`).flatMap($=>fillLines($.split(/(?<=[:;]) /),s-g,!1));return hang(`${f}${r(d,h)} `,m,g)},a=e.problems.flatMap(({code:f,
message:d,tip:p})=>[...c("","error",d),...p&&!(i&&f==="missing-command")?c("  ","tip",p):[]]);if(i)return[...a,"",i(t)].
join(`
`);const{usage:u,helpCommand:l}=e;if(u){const f=u.replace(`${o.usageLabel} `,"");a.push("",layOutUsage(o.usageLabel,f,t))}
if(l){const f=l.replaceAll(" ",NO_BREAK_SPACE),d=wordsOf(o.helpTip({command:l}).replace(l,()=>f)).map(p=>p.replace(f,()=>l));
a.push(...fillLines(d,s,!1))}return a.join(`
`)}var origins;function setOrigin(e,t){(origins??=new WeakMap).set(e,t)}function originOf(e){return origins?.get(e)}function messagesOf(e){
return e.messages??english()}function isCollected(e){return!!(e.multiple||e.map||e.passthrough)}function hasOptionalValue({
implicit:e,map:t}){return e!==void 0&&!t}function requiredWordsOf({required:e,fewest:t}){return e?t:0}function findNamed(e,t){
return e.byKey??=new Map([...e.arguments,...e.groups].map(n=>[n.key,n])),e.byKey.get(t)}function isExempt({exempt:e},t){
return e!==void 0&&findNamed(e,t.key)===t}function argumentsOf(e){return e.role==="group"?e.members.flatMap(argumentsOf):
[e]}function isShown(e){return e.role==="group"?e.members.some(isShown):!e.hidden}function ownerOf(e,t){const{parent:n}=e;
return n&&t.id<n.arguments.length?ownerOf(n,t):e}function isRecord(e){return typeof e=="object"&&e!==null&&!Array.isArray(
e)}function isPlainObject(e){return isRecord(e)&&Object.getPrototypeOf(e)===Object.prototype}function isEqual(e,t){if(Object.
is(e,t))return!0;if(!(Array.isArray(e)?Array.isArray(t):isPlainObject(e)&&isPlainObject(t)))return!1;const o=Object.entries(
e);return o.length===Object.keys(t).length&&o.every(([i,s])=>Object.hasOwn(t,i)&&isEqual(s,t[i]))}function isOfKind(e,t){
switch(e){case"string":return typeof t=="string";case"boolean":return typeof t=="boolean";case"bigint":return typeof t==
"bigint";case"number":return typeof t=="number"&&!Number.isNaN(t);case"integer":return Number.isSafeInteger(t);case"coun\
t":return Number.isSafeInteger(t)&&t>=0;default:return!0}}function kindOfConverter(e){return e===Boolean?"boolean":e===String?
"string":e===BigInt?"bigint":e===Number||e===parseInt||e===parseFloat?"number":void 0}function isInBounds({min:e,max:t},n){
return(e===void 0||n>=e)&&(t===void 0||n<=t)}function findValueProblem(e,t){const{kind:n,allowed:o}=e;return isOfKind(n,
t)?o?.includes(t)===!1?"is not one of its 'choices'":isInBounds(e,t)?void 0:"is outside 'min' and 'max'":`is not of the \
type '${n}'`}function itemsOf({shape:e,arity:t},n){if(e==="map")return isRecord(n)?Object.values(n):void 0;if(e!=="list"&&
e!=="tuples")return[n];const o=e==="list"?[n]:n;return Array.isArray(o)&&o.every(s=>Array.isArray(s)&&(typeof t!="number"||
s.length===t))?o.flat():void 0}function findResultProblem(e,t){const{kind:n,implicit:o,multiple:i}=e;if(t===!1&&e.negatable&&
n!=="count"&&!isCollected(e))return;const s=itemsOf(e,t);if(!s)return`must be ${expectedShapeOf(e)}`;for(const r of s){const c=r===
1/0&&n==="integer"&&e.max===void 0&&!e.allowed,a=findValueProblem(e,r);if(!a||c)continue;const u=i?[o].flat():[o];if(o===
void 0||!u.some(l=>isEqual(l,r)))return a}}function expectedShapeOf({shape:e,arity:t,multiple:n,map:o}){const s=typeof t==
"number"?`a list of ${e==="tuples"?"lists of ":""}${t} values`:"a list";return`${o?"an object":s}, because of '${o?"map":
t?"arity":n?"multiple":"passthrough"}'`}function negatedValue({kind:e,shape:t,arity:n,multiple:o}){return t==="map"?{}:o||
Array.isArray(n)?[]:e==="count"?0:!1}function copyItem(e){return Array.isArray(e)&&!Object.isFrozen(e)?e.map(copyItem):e}
function copyResult({shape:e},t){return!t||e==="single"?copyItem(t):e==="list"?Array.from(t,copyItem):e==="tuples"?t.map(
n=>n.map(copyItem)):Object.fromEntries(Object.entries(t).map(([n,o])=>[n,copyItem(o)]))}function groupBy(e,t){const n=new Map;
for(const o of e){const i=t(o);n.get(i)?.push(o)||n.set(i,[o])}return n}var ECHO_LIMIT=80,REASON_LIMIT=400;function isControl(e){
const t=e.codePointAt(0);return t<32||t>=127&&t<160||t===1564||t===8206||t===8207||t>=8232&&t<=8238||t>=8294&&t<=8297||t>=
55296&&t<=57343}function escapeCharacter(e){if(!isControl(e))return e;const t=`	
\r`.indexOf(e);return t>=0?`\\${"tnr"[t]}`:`\\u${e.charCodeAt(0).toString(16).padStart(4,"0")}`}function echo(e,t=ECHO_LIMIT){
let n="",o=0;for(const i of e){const s=escapeCharacter(i);if(o+=s===i?1:s.length,o>t)return`${n}\u2026`;n+=s}return n}function quote(e){
return`'${echo(e)}'`}function echoMessage(e,t){const n=e?.message??e;if(typeof n!="string")return"";const o=echo(t),i=(o===
t?n:n.split(t).join(o)).split(`
`,REASON_LIMIT).map(s=>s.trim());return echo(i.join(" "),REASON_LIMIT)}function echoReason(e,t){const n=echoMessage(e,t);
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
split(/[\\/]/).map(r=>r.replace(/(?<=.)@.*/,"")),n=t.pop(),o=n.replace(/(?<=.)\.(?:[cm]?[jt]sx?|exe)$/i,"");return(/\.[cm]?[jt]sx?$/.
test(n)||e.includes("@"))&&/^(?:main|mod|index|cli)$/.test(o)&&t.reverse().find(r=>!/^(?:src|dist|lib|bin|\w:|v?\d+\.\d+\.\d+.*|)$/.
test(r))||o||"program"}function envPermission(e){return host.Deno?.permissions.querySync({name:"env",variable:e}).state??
"granted"}function readEnv(e){const t=host.Deno?host.Deno.env.get(e):host.process?.env[e];return typeof t=="string"?t:void 0}
function readSetting(e){if(envPermission(e)==="granted")return readEnv(e);const t=host.Deno;if(e==="NO_COLOR")return t.noColor?
"1":void 0;const[n,o]=t.version.deno.split(".").map(Number);return e==="FORCE_COLOR"&&n*1e3+o>=2009?readEnv(e):void 0}function isTerminal(e){
return host.Deno?.[e].isTerminal()??!!host.process?.[e].isTTY}function terminalWidth(e){return(host.Deno?.consoleSize()??
host.process[e]).columns||void 0}function writeAll(e,t){let n=new TextEncoder().encode(e);for(;n.length>0;)try{n=n.subarray(
t(n))}catch(o){const{code:i,name:s,message:r}=o;if(i==="EPIPE"||s==="BrokenPipe")break;if(i!=="EAGAIN"&&s!=="WouldBlock")
return r;Atomics.wait(new Int32Array(new SharedArrayBuffer(4)),0,0,1)}}function print(e,t){const{Deno:n,process:o}=host;
if(n)return writeAll(t,s=>n[e].writeSync(s));const i=o?.getBuiltinModule?.("node:fs");if(i&&!isTerminal(e)){const s=e===
"stdout"?1:2;return writeAll(t,r=>i.writeSync(s,r))}o?(o[e]._handle?.setBlocking?.(!0),o[e].write(t)):host.console?.[e===
"stdout"?"log":"error"](t.trimEnd())}function exit(e){(host.Deno??host.process)?.exit(e)}var MAX_EDITS=3;function editDistance(e,t,n){
if(Math.abs(e.length-t.length)>n)return 1/0;let o=[],i=[];for(let s=0;s<=t.length;s++)i[s]=s;for(let s=1;s<=e.length;s++){
const r=[s];let c=s;for(let a=1;a<=t.length;a++){const u=s>1&&a>1&&e[s-1]===t[a-2]&&e[s-2]===t[a-1];r[a]=Math.min(i[a]+1,
r[a-1]+1,i[a-1]+(e[s-1]===t[a-1]?0:1),u?o[a-2]+1:s+a),c=Math.min(c,r[a])}if(c>n)return 1/0;o=i,i=r}return i[t.length]>n?
1/0:i[t.length]}function withoutNegation(e){return e.replace(/^(?:non?[-_]|no|un|in|de|dis(?!able))/,"").replace(/^disable/,
"enable").replace(/^without/,"with").replace(/^exclude/,"include")}function areOpposites(e,t,n){return editDistance(withoutNegation(
e),t,n)<n||editDistance(e,withoutNegation(t),n)<n}function suggest(e,t){const n=e.toLowerCase();let o,i=1/0;for(const s of t){
const r=s.toLowerCase(),c=Math.floor(Math.max(r.length,n.length)/3)||(n[0]===r[0]?1:0);let a=editDistance(n,r,Math.min(c,
MAX_EDITS));a<i&&areOpposites(n,r,a)||(n&&r.startsWith(n)&&(a=Math.min(a,1.5)),a<i&&(i=a,o=s))}return o}function fail({path:e,
role:t,key:n},o){const i=e.length>0?`command ${quote(e.join(" "))}`:"the root command",s=t?`${t} ${quote(n)} of `:"";throw new SpecError(
`${s}${i}: ${o}`)}function withSuggestion(e,t,n){const o=suggest(t,n);return o===void 0?e:`${e}; did you mean '${o}'?`}function failUndeclared(e,t,n,o){
const i=`'${t}' names ${quote(n)}, which is not declared`;fail(e,withSuggestion(i,n,o))}function incompatible(e,t){return`\
'${e}' cannot be used with '${t}'`}function placeOf({path:e},{role:t,key:n}){return{path:e,role:t,key:n}}var FIRST_BUCKET_COUNT=32,
EQUALS_SIGN=61;function isOneCharacter(e){return e.length===(e.codePointAt(0)>65535?2:1)}function isUpper(e,t){const n=e.
charCodeAt(t);return n<128?n>=65&&n<=90:e.charAt(t)!==e.charAt(t).toLowerCase()}function isLower(e,t){return e.charAt(t)!==
e.charAt(t).toUpperCase()}function startsWord(e,t){if(!isUpper(e,t-1))return e[t-1]!=="-";const n=e[t+1]==="s"&&!isLower(
e,t+2);return isLower(e,t+1)&&!n}function kebabCase(e){if(e===e.toLowerCase()&&!e.includes("_"))return e;let t="",n=0;for(let o=0;o<
e.length;o++){const i=e.charCodeAt(o)===95;!i&&!isUpper(e,o)||(o>n&&(i||startsWord(e,o))&&(t+=`${e.slice(n,o)}-`,n=o),i&&
(n=o+1))}return t=n<e.length?t+e.slice(n):t.slice(0,-1),t.toLowerCase()}function shortNameOf(e,{short:t,long:n}){return t??
(n===void 0&&isOneCharacter(e)?e:void 0)}function longNameOf(e,{short:t,long:n}){return n!==void 0?n||void 0:t===void 0&&
isOneCharacter(e)?void 0:kebabCase(e)}function createSpellings(){return{all:[],buckets:new Array(FIRST_BUCKET_COUNT),byOption:void 0}}
function hashName(e,t){let n=0;for(let o=t;o<e.length;o++){const i=e.charCodeAt(o);if(i===EQUALS_SIGN)break;n=n*31+i&16777215}
return n}function findLongAt({buckets:e},t,n){const o=hashName(t,n);let i=e[o&e.length-1];for(;i!==void 0;i=i.next){if(i.
hash!==o||!i.long)continue;const s=n+i.name.length;if((s===t.length||hasEquals(t,s))&&t.startsWith(i.name,n))break}return i}
function findShortAt({buckets:e},t,n){const o=t.codePointAt(n);let i=e[o&e.length-1];for(;i!==void 0&&(i.hash!==o||i.long);)
i=i.next;return i}function findSpelling(e,t,n){const o=(t?findLongAt:findShortAt)(e,n,0);return o?.name.length===n.length?
o:void 0}function link({buckets:e},t){const n=t.hash&e.length-1;t.next=e[n],e[n]=t}function addSpelling(e,t,n,o){const{all:i,
buckets:s}=e,r=n?hashName(o,0):o.codePointAt(0);let c=s[r&s.length-1];for(;c!==void 0;c=c.next)if(c.hash===r&&c.long===n&&
c.name===o)return c;const a={name:o,long:n,option:t,hash:r,next:void 0};link(e,a),i.push(a)>s.length&&grow(e)}function grow(e){
e.buckets=new Array(e.buckets.length*4);for(const t of e.all)link(e,t)}function isNegatable({name:e,long:t,option:n}){return t&&
n.negates&&!e.startsWith("no-")}function hasNegation(e,t){return isNegatable(t)&&!findSpelling(e,!0,`no-${t.name}`)}function spell({
name:e,long:t},n=!1){return(t?n?"--no-":"--":"-")+e}function spellingsByOption(e){return e.byOption??=groupBy(e.all,t=>t.
option)}function spellingsOf(e,t){return spellingsByOption(e).get(t)??[]}function bestSpelling(e,t){const n=spellingsOf(
e,t);return n.find(o=>o.long)??n[0]}function isString(e){return typeof e=="string"}function isWord(e){return isString(e)&&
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
ble name",isName]]};function checkField(e,t,n,o,i="string"){const s=t[n];Array.isArray(s)||failUnknownField(e,t,n);const r=s[0],
c=s[1],a=s[2];o===void 0||o===!1&&r===BOOLEAN||(a!==void 0&&a!==e.role&&fail(e,`'${n}' is for ${a}s only`),c!==void 0&&!c(
i)&&failWrongKind(e,n,i),r[1](o)||fail(e,`'${n}' must be ${r[0]}`))}function failUnknownField(e,t,n){const o=`unknown fi\
eld ${quote(n)}`;fail(e,withSuggestion(o,n,Object.keys(t)))}function failWrongKind(e,t,n){const o=n==="converter"||n==="\
schema"?`a ${n} as the type`:`the type '${n}'`;fail(e,`'${t}' cannot be used with ${o}`)}function checkFields(e,t,n){isRecord(
n)||fail(e,"it must be an object");const o=Object.keys(n);for(let i=0;i<o.length;i++)checkField(e,t,o[i],n[o[i]])}var TYPE_NAMES=[
"string","boolean","integer","number","count","bigint","help","version","interrupt"];function kindOf(e,t){if(t===void 0)
return"string";if(!TYPE_NAMES.includes(t))return customKindOf(e,t);if(e.role==="option"||takesValues(t))return t;fail(e,
`the type '${t}' is for options only`)}function customKindOf(e,t){const n=t;if(typeof n?.["~standard"]?.validate=="funct\
ion")return n.async===!0&&fail(e,"its schema is asynchronous"),"schema";if(typeof t=="function")return"converter";const o=joinList(
[...TYPE_NAMES.map(String),"a function"],"or");fail(e,`unknown type ${quote(isString(t)?t:typeof t)}; expected a Standar\
d Schema, ${o}`)}function createArgument(e,t,n){const o=takesValues(n)?1:0;return{role:e,key:t,id:-1,kind:n,shape:isExit(
n)?"exit":"single",fewest:o,most:o,allowed:void 0,negates:!1,once:!1,variables:void 0,implied:void 0,type:void 0,short:void 0,
long:void 0,aliases:void 0,required:void 0,default:void 0,choices:void 0,ignoreCase:void 0,min:void 0,max:void 0,multiple:void 0,
arity:void 0,delimiter:void 0,map:void 0,implicit:void 0,attached:void 0,hyphenValues:void 0,negatable:void 0,global:void 0,
passthrough:void 0,env:void 0,envAliases:void 0,secret:void 0,requires:void 0,conflicts:void 0,requiredUnless:void 0,requiredIf:void 0,
implies:void 0,description:void 0,valueName:void 0,heading:void 0,hidden:void 0,defaultText:void 0,deprecated:void 0,text:void 0,
complete:void 0,extensions:void 0,format:void 0}}function compileArgument(e,t,n,o){const i={path:e,role:t,key:n};isRecord(
o)||fail(i,"it must be an object");const s=kindOf(i,o.type),r=createArgument(t,n,s);r.type=o.type;for(const a in o){if(a===
"type"||!Object.hasOwn(o,a))continue;const u=o[a];checkField(i,ARGUMENT_FIELDS,a,u,s),r[a]=u}const c=findFieldConflict(r);
return c&&fail(i,c),t==="option"&&settleNames(i,r),settleShape(r),r.negates=r.negatable??(s==="boolean"||s==="count"),r.
choices&&settleChoices(i,r),r.default!==void 0&&checkDefault(i,r),r.implicit!==void 0&&checkImplicit(i,r),r}function findFieldConflict(e){
const{arity:t,delimiter:n,map:o,multiple:i,min:s,max:r,passthrough:c}=e,a=e.implicit!==void 0;if(e.required&&e.default!==
void 0)return incompatible("required","default");if(s!==void 0&&r!==void 0&&s>r)return"'min' is greater than 'max'";if(e.
ignoreCase&&!e.choices)return"'ignoreCase' needs 'choices'";if(o&&i)return incompatible("map","multiple");if(e.envAliases&&
!e.env)return"'envAliases' needs 'env'";if(e.extensions&&e.complete!=="file")return`'extensions' needs complete: "file"`;
if(n){if(c)return incompatible("delimiter","passthrough");if(typeof t=="number")return incompatible("delimiter","arity");
if(!i&&!o)return"'delimiter' needs 'multiple' or 'map'"}if(t){if(e.env)return incompatible("env","arity");if(o)return incompatible(
"map","arity");if(e.attached)return incompatible("attached","arity");if(a)return incompatible("implicit","arity");if(c)return incompatible(
"passthrough","arity");if(i&&e.role==="positional")return"'arity' with 'multiple' is for options only"}}function settleNames(e,t){
const n=shortNameOf(t.key,t),o=longNameOf(t.key,t),i=t.long===void 0?o??n:void 0;i!==void 0&&!isName(i)&&fail(e,`${quote(
i)} cannot be typed as a name; set 'long'`),!n&&!o&&!t.aliases?.length&&fail(e,"it has no name to type; set 'short' or '\
long'"),t.short=n,t.long=o}function settleShape(e){const{arity:t,multiple:n,passthrough:o}=e;typeof t=="number"?(e.fewest=
e.most=t,e.shape=n?"tuples":"list"):t?(e.fewest=t[0],e.most=Math.min(t[1],MAX_WORDS)|0,e.shape="list"):n||o?(e.role==="p\
ositional"&&(e.most=MAX_WORDS),e.shape="list"):e.map&&(e.shape="map"),hasOptionalValue(e)&&(e.fewest=0,e.attached??=!0),
e.role==="positional"&&(e.fewest||=1)}function settleChoices(e,t){const{choices:n,kind:o}=t,i=Array.isArray(n)?n:Object.
keys(n);i.length===0&&fail(e,"'choices' is empty");for(const s of i)isOfKind(o,s)||fail(e,`'choices' must list values of\
 the type '${o}'`);t.allowed=i}function checkDefault(e,t){const n=t.default;if(n===null||typeof n=="function"||t.shape===
"single"&&!findValueProblem(t,n))return;const o=findResultProblem(t,n);o&&fail(e,`its 'default' ${o}`)}function checkImplicit(e,t){
for(const n of[t.implicit].flat()){const o=isOfKind(t.kind,n)&&findValueProblem(t,n);o&&fail(e,`its 'implicit' ${o}`)}}function addArguments(e,t,n){
const o=Object.keys(n);for(let i=0;i<o.length;i++){const s=o[i],r=compileArgument(e.path,t,s,n[s]);t==="option"?addOption(
e,r):addPositional(e,r)}}function checkKeyIsFree(e,t){const n=t.key;if(n==="__proto__"&&fail(placeOf(e,t),"the key '__pr\
oto__' cannot be used"),!Object.hasOwn(e.blank,n)&&!e.hasExitOptions)return;const o=findNamed(e,n);o&&fail(placeOf(e,t),
`another ${o.role} has the same key, here or in a command above`)}function addArgument(e,t){if(checkKeyIsFree(e,t),t.id=
e.arguments.push(t)-1,e.byKey?.set(t.key,t),t.shape==="exit"){e.hasExitOptions=!0;return}const{kind:n,default:o}=t,i=typeof o==
"function"||(o===void 0?isCollected(t):t.shape!=="single"||Array.isArray(o));i&&e.withFreshDefault.push(t),o===void 0&&(n===
"boolean"&&(t.default=!1),n==="count"&&(t.default=0)),e.blank[t.key]=i?void 0:t.default,(t.env||e.envPrefix)&&(t.variables=
variablesOf(e,t),t.variables&&e.withEnv.push(t)),(t.required||t.requires||t.conflicts||t.requiredUnless||t.requiredIf||t.
implies||t.deprecated!==void 0||n==="count"&&t.min!==void 0)&&e.withRules.push(t),t.deprecated!==void 0&&(e.hasDeprecations=
!0)}function variablesOf({envPrefix:e},{env:t,envAliases:n,role:o,arity:i,long:s,key:r}){if(t)return[t,...n??[]];if(!(!e||
o!=="option"||i))return[e+(s||r).toUpperCase().replace(/[-.]/g,"_")]}function addOption(e,t){addArgument(e,t),t.kind==="\
version"&&!e.version&&fail(placeOf(e,t),"it needs a 'version' in the spec"),t.once=e.refusesRepeats&&t.kind!=="count"&&!isCollected(
t),t.short&&addOwnSpelling(e,t,!1,t.short),t.long&&addOwnSpelling(e,t,!0,t.long),t.aliases?.forEach(n=>addOwnSpelling(e,
t,!isOneCharacter(n),n))}function addOwnSpelling(e,t,n,o){const i=addSpelling(e.spellings,t,n,o);i&&fail(placeOf(e,t),`${quote(
spell(i))} is already a spelling of ${quote(i.option.key)}`)}function addPositional(e,t){const n=placeOf(e,t);if(`${Number(
t.key)>>>0}`===t.key&&fail(n,"its key cannot be an integer, because JavaScript reorders such keys"),addArgument(e,t),t.passthrough)
return setPassthrough(e,t);const o=e.room>=MAX_WORDS&&e.positionals.find(({most:s})=>s===MAX_WORDS),i=requiredWordsOf(t);
t.most===MAX_WORDS?(o&&fail(n,`both it and ${quote(o.key)} have no upper limit`),e.openAfter=1+(t.required?e.needed:e.room)):
o&&!o.required&&(e.openAfter+=i),e.needed+=i,e.room+=t.most,e.positionals.push(t)}function setPassthrough(e,t){const n=placeOf(
e,t),o=e.passthrough;o&&o!==e.parent?.passthrough&&fail(n,`${quote(o.key)} is already the 'passthrough'`),e.stopEarly&&fail(
n,"'passthrough' cannot be used with 'stopEarly'"),e.passthrough=t}function addGroups(e,t){for(const n of Object.keys(t))
addGroup(e,n,t[n])}function addGroup(e,t,n){const o={path:e.path,role:"group",key:t};checkFields(o,GROUP_FIELDS,n),checkKeyIsFree(
e,o),n.members?.length||fail(o,"it has no 'members'");const i=!!(n.multiple||n.together);i&&n.lastWins&&fail(o,incompatible(
"lastWins",n.multiple?"multiple":"together"));const s=new Set;for(const c of n.members){const a=resolveKey(e,o,"members",
c);s.has(a)&&fail(o,`'members' names ${quote(c)} twice`),!i&&a.role==="option"&&a.kind==="boolean"&&a.default===!0&&fail(
o,`${quote(c)} defaults to true, but only one may be on`),s.add(a)}const r={role:"group",key:t,members:[...s],required:!!n.
required,multiple:i,together:!!n.together,lastWins:!!n.lastWins,requires:n.requires,conflicts:n.conflicts};e.groups.push(
r),e.byKey?.set(t,r),e.blank[t]=void 0,e.hasImplications||=r.lastWins}function resolveRules(e){const{parent:t,withRules:n,
groups:o}=e;for(const i of[...n.slice(t?.withRules.length),...o.slice(t?.groups.length)]){const s=placeOf(e,i),{requires:r,
conflicts:c,requiredUnless:a,requiredIf:u,implies:l}=i,f={requires:r,conflicts:c,requiredUnless:a,requiredIf:u&&Object.keys(
u)};for(const[d,p=[]]of Object.entries(f))for(const h of p)resolveKey(e,s,d,h);l&&(e.hasImplications=!0,i.implied=Object.
entries(l).filter(([,d])=>d!==void 0).map(([d,p])=>compileImplication(e,s,d,p)))}}function resolveKey(e,t,n,o){return findNamed(
e,o)??failUndeclared(t,n,o,e.byKey.keys())}function compileImplication(e,t,n,o){const i=resolveKey(e,t,"implies",n);(i.role===
"group"||i.shape==="exit"||n===t.key)&&fail(t,`'implies' names ${quote(n)}, which is not another argument with a value`);
const s=o===null?"cannot be null":findResultProblem(i,o);s&&fail(t,`the value that it implies for ${quote(n)} ${s}`);const c=(i.
negates||i.most===0)&&(o===!1||isEqual(o,negatedValue(i)));return{target:i,value:o,off:c}}function isBuiltIn(e){return e.
id<0}var builtIns;function builtIn(e){return builtIns??={help:createArgument("option","help","help"),version:createArgument(
"option","version","version")},builtIns[e]}function addBuiltIns(e){e.builtInHelp&&addBuiltIn(e,"help","h"),e.version&&addBuiltIn(
e,"version","V")}function addBuiltIn({spellings:e,hasExitOptions:t},n,o){t&&e.all.some(({option:s})=>s.kind===n)||(addSpelling(
e,builtIn(n),!1,o),addSpelling(e,builtIn(n),!0,n))}function compileMessages(e){const t={path:[]},n=english(),o=Object.keys(
n);for(const s of Object.keys(e))Object.hasOwn(n,s)||failUndeclared(t,"messages",s,o);const i={};for(const s of o){const r=e[s]??
n[s],c=u=>{const l=typeof r=="function"?r(u):r;return typeof l=="string"?l:fail(t,`the message '${s}' must be a string, \
or return one`)},a=typeof n[s]=="function";(!a||typeof r!="function")&&(i[s]=c({})),a&&(i[s]=c)}return i}var MAX_DEPTH=32;
function compileCommand(e,t,n,o){const i={path:n};checkFields(i,COMMAND_FIELDS,e),t&&(e.name||e.messages)&&fail(i,`'${e.
name?"name":"messages"}' is for the root only`),n.length>MAX_DEPTH&&fail(i,`commands can be nested at most ${MAX_DEPTH} \
levels deep`);const s=createCommand(e,t,n,o);return e.options&&addArguments(s,"option",e.options),e.positionals&&addArguments(
s,"positional",e.positionals),e.groups&&addGroups(s,e.groups),(e.commands||e.defaultCommand!==void 0)&&addCommands(s),t&&
inheritOptions(s,t),addBuiltIns(s),addOwnKeys(s),s.withRules.length+s.groups.length>0&&resolveRules(s),s}function createCommand(e,t,n,o){
return{spec:e,parent:t,path:n,byDefault:o,gnu:e.syntax==="gnu"||!!t?.gnu,refusesRepeats:e.repeats?e.repeats==="error":!!t?.
refusesRepeats,builtInHelp:e.help??t?.builtInHelp??!0,collects:e.unknown==="collect"||o&&t.collects,stopEarly:!!e.stopEarly,
version:e.version??t?.version,envPrefix:e.envPrefix??t?.envPrefix,defaultCommand:e.defaultCommand,messages:e.messages?compileMessages(
e.messages):t?.messages,spellings:createSpellings(),positionals:[],passthrough:t?.passthrough,needed:0,room:0,openAfter:MAX_WORDS,
commandKeys:void 0,arguments:t?.arguments.slice()??[],groups:t?.groups.slice()??[],withEnv:t?.withEnv.slice()??[],withRules:t?.
withRules.slice()??[],withFreshDefault:t?.withFreshDefault.slice()??[],hasUnknown:e.unknown==="collect"||!!t?.hasUnknown,
hasImplications:!!t?.hasImplications,hasDeprecations:e.deprecated!==void 0||!!t?.hasDeprecations,hasExitOptions:!!t?.hasExitOptions,
exempt:e.standalone?t:t?.exempt,blank:t?{...t.blank}:{},children:void 0,defaultChild:void 0,byKey:void 0,exclusions:void 0,
standaloneKeys:void 0,defaultSpellings:void 0}}function addCommands(e){const{commands:t={},defaultCommand:n}=e.spec,[o,i]=COMMAND_NAME,
s=new Map;for(const r of Object.keys(t)){const c={path:[...e.path,r]},a=t[r];r==="__proto__"&&fail(c,"the key '__proto__\
' cannot be used"),i(r)||fail(c,`its name must be ${o}`),isRecord(a)||fail(c,"it must be an object");for(const u of["ali\
ases","description","heading","deprecated"])checkField(c,COMMAND_FIELDS,u,a[u]);for(const u of[r,...a.aliases??[]]){const l=s.
get(u);l&&fail(c,`${quote(u)} is already a name of the command ${quote(l)}`),s.set(u,r)}}s.size>0&&(e.commandKeys=s),n!==
void 0&&!Object.hasOwn(t,n)&&failUndeclared(e,"defaultCommand",n,s.values())}function inheritOptions(e,t){for(const{option:n,
long:o,name:i}of t.spellings.all)(n.global||e.byDefault&&!isBuiltIn(n))&&addSpelling(e.spellings,n,o,i)}function addOwnKeys(e){
const{path:t,parent:n}=e;(n||e.commandKeys)&&addOwnKey(e,"command",n&&t.join(" ")),e.hasUnknown&&addOwnKey(e,"unknown",void 0)}
function addOwnKey(e,t,n){const o=findNamed(e,t);o&&fail(placeOf(e,o),`the key '${t}' is reserved, because the result al\
ready uses it`),e.blank[t]=n}var roots;function compile(e){const t=(roots??=new WeakMap).get(e);if(t)return t;const n=compileCommand(
e,void 0,[],!1);return roots.set(e,t===null?n:null),n}function childOf(e,t){const n=e.children??=new Map;return n.has(t)||
n.set(t,compileChild(e,t,!1)),n.get(t)}function defaultChildOf(e){return e.defaultChild??=compileChild(e,e.defaultCommand,
!0)}function defaultChainOf(e){return e.defaultCommand===void 0?[e]:[e,...defaultChainOf(defaultChildOf(e))]}function commandAt(e,t=""){
let n=compile(e);for(const o of t.split(" ").filter(Boolean)){const i=n.commandKeys?.get(o);if(i===void 0)throw new RangeError(
`'command': there is no command ${quote(t)}`);n=childOf(n,i)}return n}function allCommandsOf(e){const t=Object.keys(e.spec.
commands??{});return[e,...t.flatMap(n=>allCommandsOf(childOf(e,n)))]}function compileChild(e,t,n){const o=e.spec.commands[t];
return compileCommand(o,e,[...e.path,t],n)}function ancestorsOf(e){return e.parent?[...ancestorsOf(e.parent),e]:[e]}function shownCommands({
spec:e}){const t=e.commands??{};return Object.keys(t).filter(n=>!t[n].hidden)}function requiresCommand({commandKeys:e,spec:t}){
return e!==void 0&&t.commandRequired!==!1&&t.defaultCommand===void 0}function programNameOf(e){return ancestorsOf(e)[0].
spec.name??echo(programName())}function titleOf(e){return[programNameOf(e),...e.path].join(" ")}function valueNameOf(e,{
valueName:t,map:n,long:o,key:i}){return t||(n?messagesOf(e).pairPlaceholder:(o||kebabCase(i)||i).replaceAll("-","_").toUpperCase())}
function placeholderOf(e,t,n=!1){const{arity:o,most:i}=t;let s=valueNameOf(e,t);t.map&&t.implicit!==void 0&&(s=s.replace(
/(?<!\[)=[^=]*$/,"[$&]"));const r=c=>n?`[${c}]`:`<${c}>`;if(typeof o=="number"){const c=s.split(" ");if(c.length===o)return c.
map(r).join(" ");if(o<=3)return Array(o).fill(r(s)).join(" ")}return r(s)+(i>1?"...":"")}function valueSyntax(e,t,n){const{
most:o,fewest:i,kind:s,attached:r}=t;if(o===0)return s==="count"?"...":"";const c=hasOptionalValue(t),a=placeholderOf(e,
t,i===0&&!c);if(!r)return c?` [${a}]`:` ${a}`;const u=n?`=${a}`:a;return c?`[${u}]`:u}function optionNameOf(e,t){const n=bestSpelling(
e.spellings,t);return n?spell(n):optionNameOf(e.parent,t)}function labelOf(e,t){return t.role==="option"?optionNameOf(e,
t):`<${valueNameOf(e,t)}>`}function positionalSyntax(e,t){const{passthrough:n,required:o}=t;if(!n)return placeholderOf(e,
t,!o);const i=`-- ${placeholderOf(e,t)}`;return o?i:`[${i}]`}function memberSyntax(e,t){if(t.role==="group")return groupSyntax(
e,t);if(t.role==="positional")return valueNameOf(e,t);const n=optionNameOf(e,t);return n+valueSyntax(e,t,n.startsWith("-\
-"))}function groupSyntax(e,t){const n=t.members.filter(isShown).map(o=>memberSyntax(e,o));return n.length===1&&n[0][0]===
"-"?n[0]:t.together?`<${n.join(" ")}>`:`<${n.join("|")}>${t.multiple?"...":""}`}function ownSyntax(e){const{parent:t,positionals:n}=e,
o=e.groups.slice(t?.groups.length).filter(r=>r.required&&isShown(r)),i=r=>n.find(c=>r.members.includes(c)),s=r=>o.some(c=>c.
members.includes(r));return[...e.arguments.slice(t?.arguments.length).filter(r=>r.role==="option"&&r.required&&!r.hidden).
map(r=>memberSyntax(e,r)),...o.filter(r=>!i(r)).map(r=>groupSyntax(e,r)),...n.flatMap(r=>s(r)?o.filter(c=>i(c)===r).map(
c=>groupSyntax(e,c)):r.hidden?[]:[positionalSyntax(e,r)])]}function callOf(e,t){const n=e.exempt?.path.length??-1;return[
programNameOf(e),...ancestorsOf(e).slice(0,-1).flatMap((o,i)=>[...i>n?t(o):[],e.path[i]])]}function usageOf(e){const{spec:t,
spellings:n,passthrough:o}=e,i=messagesOf(e);if(t.usage)return t.usage.replace(/^\s*usage:/i,"").trim();const s=callOf(e,
ownSyntax);return n.all.some(({option:r})=>!r.hidden&&(!r.required||isExempt(e,r)))&&s.push(`[${i.optionsPlaceholder}]`),
s.push(...ownSyntax(e)),requiresCommand(e)?s.push(`<${i.commandPlaceholder}>`):shownCommands(e).length>0&&s.push(`[${i.commandPlaceholder}\
]`),o&&!o.hidden&&!isExempt(e,o)&&s.push(positionalSyntax(e,o)),s.join(" ")}function helpCommandOf(e){const t=e.spellings.
all.find(({option:o})=>o.kind==="help"&&!o.hidden);return t?[...callOf(e,({positionals:o})=>o.filter(({required:i})=>i).
map(i=>positionalSyntax(e,i))),optionNameOf(e,t.option)].join(" "):void 0}function showText(e){const t=echo(`${e}`,1/0);
return/^$|\s/.test(t)?`"${t}"`:t}function showValue(e){const t=n=>Array.isArray(n)?n.some(t):typeof n=="symbol"||typeof n==
"function"||isRecord(n)&&(typeof n.toString!="function"||n.toString===Object.prototype.toString);return t(e)?void 0:showText(
String(e))}function showItem({format:e},t){try{return e?showText(e(t)):showValue(t)}catch{return}}function showItems(e,t){
const{map:n}=e,o=n?Object.keys(t):[],i=itemsOf(e,t)?.map((s,r)=>{const c=showItem(e,s);return c&&(n?`${showText(o[r])}=${c}`:
c)});return i?.includes(void 0)?void 0:i}function arityOf({fewest:e,most:t}){return{min:e,max:t===MAX_WORDS?1/0:t}}function defaultTexts(e){
const{default:t,defaultText:n}=e;return n!==void 0?n?[n]:[]:t==null||!t&&e.most===0||t===!1&&e.negatable||e.secret||typeof t==
"function"?[]:showItems(e,t)??[]}function impliedTexts(e,{target:t,value:n,off:o}){const i=labelOf(e,t);if(o&&t.negates&&
/^--(?!no-)/.test(i))return[`--no-${i.slice(2)}`];const r=(t.kind==="boolean"?n:hasOptionalValue(t)&&isEqual(n,t.implicit))?
void 0:o?[`${n}`]:showItems(t,n);return r?t.arity?[[i,...r].join(" ")]:r.length===0?[`${i}=${t.map?"{}":"[]"}`]:r.map(c=>`${i}\
=${c}`):[i]}function bracketNotes(e){return e.flatMap(t=>t?[`[${t.replace(/\s*\n\s*/g," ")}]`]:[])}function deprecationNote(e,t){
return t!==void 0&&messagesOf(e).deprecatedNote({advice:t})}function argumentNotes(e,t,n,o){const i=messagesOf(e),{allowed:s,
min:r,max:c,arity:a,delimiter:u,variables:l}=t,f=t.role==="option",d=defaultTexts(t),p=(t.implied??[]).filter(({target:g})=>!g.
hidden&&!g.secret).flatMap(g=>impliedTexts(e,g)),h=Array.isArray(a)?a[0]>1||a[1]<1/0:a>3;return bracketNotes([f&&t.required&&
!isExempt(e,t)&&i.requiredNote,s&&o&&i.choicesNote({choices:s.map(showText)}),(r??c)!==void 0&&i.rangeNote({min:r,max:c}),
h&&i.arityNote(arityOf(t)),f&&(t.multiple||t.map)&&i.repeatableNote,u&&i.delimiterNote({delimiter:echo(u)}),d.length>0&&
i.defaultNote({values:d}),p.length>0&&i.impliesNote({values:p}),l&&i.envNote({variables:[...l]}),n.length>0&&i.aliasesNote(
{aliases:n}),deprecationNote(e,t.deprecated)])}function declaredSpellingsOf(e,t){const n=shortNameOf(e,t),o=longNameOf(e,
t),i=Array.isArray(t.aliases)?t.aliases:[];return[...n?[`-${n}`]:[],...o?[`--${o}`]:[],...i.map(s=>spell({name:s,long:!isOneCharacter(
`${s}`)}))]}function declaredCommandsOf(e){const t=new Map([[e,{path:[],shown:!0}]]);for(const[{commands:n},{path:o,shown:i}]of t)
for(const[s,r]of Object.entries(n??{}))!r||t.has(r)||t.set(r,{path:[...o,s],shown:i&&!r.hidden});return t}function ownArgumentsOf({
options:e,positionals:t},{path:n,shown:o}={path:[],shown:!0}){return[e,t].flatMap((i,s)=>Object.entries(i??{}).filter(([
,r])=>r).map(([r,c])=>({path:n,key:r,spec:c,spellings:s?[]:declaredSpellingsOf(r,c),shown:o&&!c.hidden})))}function declaredArgumentsOf(e){
return[...declaredCommandsOf(e)].flatMap(([t,n])=>ownArgumentsOf(t,n))}function standaloneKeysOf(e){const{commands:t={}}=e.
spec;return e.standaloneKeys??=new Set(Object.keys(t).filter(n=>[...declaredCommandsOf(t[n]).keys()].some(o=>o.standalone)))}
function defaultSpellingsOf(e){if(!e.defaultSpellings){const t=new Set([e.spec]);for(const{commands:n,defaultCommand:o}of t){
const i=o&&n?.[o];i&&t.add(i)}e.defaultSpellings=new Set([...t].slice(1).flatMap(n=>ownArgumentsOf(n)).flatMap(({spellings:n})=>n))}
return e.defaultSpellings}function longNamesOf({spellings:e}){return e.filter(isLong).map(t=>t.slice(2))}function descriptionBlocks(e,t){
const n=blocksOf(e??"");return t?firstParagraph(n):n}function descriptionOf(e,{description:t,kind:n}){const o=messagesOf(
e);return n==="help"?t??o.helpDescription:t??(n==="version"?o.versionDescription:"")}function showsNegation(e,t){const{negatable:n,
default:o}=t.option;return(n||o===!0||o===null)===!0&&hasNegation(e.spellings,t)}function argumentRow(e,t,n,o=spellingsOf(
e.spellings,t)){const i=o.find(l=>!l.long),s=o.find(l=>l.long),r=[i&&spell(i),s&&`--${showsNegation(e,s)?"[no-]":""}${s.
name}`],c=o.filter(l=>l!==i&&l!==s).map(l=>spell(l)),{secret:a}=t,u=isRecord(t.choices)&&!n&&!a?Object.entries(t.choices):
[];return{argument:t,term:t.role==="option"?r.filter(Boolean).join(", ")+valueSyntax(e,t,!!s):positionalSyntax(e,t),description:descriptionBlocks(
descriptionOf(e,t),n),notes:argumentNotes(e,t,c,!a&&!u.length),choices:u}}function commandRow(e,t){const n=messagesOf(e),
{description:o,aliases:i=[],deprecated:s}=e.spec.commands[t]??{};return{term:t,description:descriptionBlocks(o,!0),notes:bracketNotes(
[t===e.defaultCommand&&n.defaultCommandNote,i.length>0&&n.aliasesNote({aliases:[...i]}),deprecationNote(e,s)]),choices:[]}}
function hasHelpCommand(e){return e.builtInHelp&&e.commandKeys?.has("help")===!1}function commandRows(e){const t=shownCommands(
e).map(n=>commandRow(e,n));if(t.length>0&&hasHelpCommand(e)){const n=blocksOf(messagesOf(e).helpCommandDescription);t.push(
{...commandRow(e,"help"),description:n})}return t}function sectionsOf(e,t){const{spec:n,passthrough:o}=e,i=messagesOf(e),
s=new Map,r=l=>{const f=l.replace(/:$/,"");return s.has(f)||s.set(f,[]),s.get(f)},c=(l,f)=>{f.hidden||r(l).push(argumentRow(
e,f,t))};r(i.commandsHeading);const a=e.needed>0&&standaloneKeysOf(e).size===0;for(const l of commandRows(e)){const f=n.
commands[l.term];(f||!a)&&r(f?.heading??i.commandsHeading).push(l)}r(i.argumentsHeading),r(i.optionsHeading);const u=ancestorsOf(
e).flatMap(l=>l.positionals);for(const l of o?[...u,o]:u)isExempt(e,l)||c(l.heading??i.argumentsHeading,l);for(const l of spellingsByOption(
e.spellings).keys())isInherited(e,l)?l.global&&c(i.globalOptionsHeading,l):c(l.heading??i.optionsHeading,l);return[...s].
filter(([,l])=>l.length>0).map(([l,f])=>({heading:l,rows:f}))}function isInherited(e,t){return!isBuiltIn(t)&&ownerOf(e,t)!==
e}function defaultSectionsOf(e,t){const{defaultCommand:n,spec:o,spellings:i}=e,s=messagesOf(e);if(n===void 0||o.commands[n].
hidden)return[];const r=defaultChildOf(e),c=r.arguments.slice(e.arguments.length).filter(isShown),a=[...shownCommands(r).
filter(l=>!e.commandKeys.has(l)).map(l=>commandRow(r,l)),...c.filter(({role:l})=>l==="positional").map(l=>argumentRow(r,
l,t)),...c.flatMap(l=>{const f=spellingsOf(r.spellings,l).filter(({long:d,name:p})=>!findSpelling(i,d,p));return f.length?
[argumentRow(r,l,t,f)]:[]})],u=s.defaultCommandHeading({command:r.path.join(" ")});return[...a.length>0?[{heading:u,rows:a}]:
[],...defaultSectionsOf(r,t)]}var GAP="  ",NARROWEST_DESCRIPTION=24;function layOutHelp(e,t,n){const{description:o,deprecated:i,
examples:s=[],epilog:r}=e.spec,c=messagesOf(e),a=[...sectionsOf(e,t),...defaultSectionsOf(e,t)],u=bracketNotes([deprecationNote(
e,i)]),l=a.some(({rows:d})=>d.some(hasShort)),f=(d,p)=>[...fillLines(wordsOf(`${d}:`),n.width).map(h=>n.paint("heading",
h)),...p];return[wrap(descriptionBlocks(o,t),n.width,u),[layOutUsage(c.usageLabel,usageOf(e),n)],...a.map(({heading:d,rows:p})=>f(
d,layOutRows(p,l,n))),s.length?f(c.examplesHeading,layOutExamples(s,n)):[],wrap(blocksOf(r??""),n.width)].filter(d=>d.length>
0).map(d=>d.join(`
`)).join(`

`)}function hasShort({term:e}){return/^-[^-]/.test(e)}function indent(e,t){return t.map(n=>n&&" ".repeat(e)+n)}function layOutRows(e,t,{
width:n,paint:o}){const i=({term:f})=>GAP.length+(t&&/^--\S/.test(f)?4:0),s=f=>i(f)+columns(f.term)+GAP.length,r=e.map(s),
c=r.filter(f=>f<=Math.max(n/2,30)),a=(c.length?c:r).reduce((f,d)=>Math.max(f,d)),u=n-a<NARROWEST_DESCRIPTION,l=u?Math.min(
10,Math.floor(n/4)):a;return e.flatMap(f=>{const d=i(f),p=fillLines([f.term],n-d).map(m=>paintSyntax(m,o)),h=layOutDescription(
f,n-l);if(u||s(f)>a||h.length===0)return[...indent(d,p),...indent(l,h)];const g=" ".repeat(a-s(f)+GAP.length);return hang(
" ".repeat(d)+p[0]+g,h,a)})}function layOutDescription(e,t){const n=e.choices.map(([o,i])=>`- ${showText(o)}${i&&`: ${i.
replaceAll(`
`," ")}`}`);return[...wrap(e.description,t,e.notes),...wrap(blocksOf(n.join(`
`)),t)]}function layOutExamples(e,{width:t,paint:n}){return e.flatMap(({command:o,description:i},s)=>{const r=wrap(blocksOf(
i??""),t-GAP.length),c=o.split(`
`).map(a=>n("literal",a));return[...s>0&&(i||e[s-1].description)?[""]:[],...indent(GAP.length,r),...indent(i?2*GAP.length:
GAP.length,c)]})}function findNegated(e,t,n=2){if(!t.startsWith("no-",n))return;const o=findLongAt(e.spellings,t,n+3);return o&&
isNegatable(o)?o:void 0}function findForm(e,t,n){const o=findLongAt(e.spellings,t,n),i=o??findNegated(e,t,n);return i&&{
spelling:i,negated:!o}}function findDefaultForm(e,t,n){if(e.defaultCommand===void 0)return;const o=t.slice(n,nameEnd(t)),
i=defaultSpellingsOf(e);if(!i.has(`--${o}`)&&!i.has(`-${o.slice(2)}`))return;const s=defaultChildOf(e);return findForm(s,
t,n)??findDefaultForm(s,t,n)}function findBySingleDash(e,t){const n=findForm(e,t,1)??(e.commandKeys&&findDefaultForm(e,t,
1));return n&&clusterMisleads(e,t,n)?n:void 0}function clusterMisleads(e,t,n){const o=nameEnd(t);for(let i=1;i<o;){const s=findShortAt(
e.spellings,t,i);if(!s){if(e.defaultCommand===void 0)break;e=defaultChildOf(e);continue}const{option:r,name:c}=s;if(i+=c.
length,r.most>0)return i<o;if(r.shape==="exit")return r!==n.spelling.option}return!1}function findByPrefix(e,t){const{spellings:n}=e,
o=[];if(!e.gnu||t==="--")return o;for(const i of t.startsWith("--no-")?[!1,!0]:[!1]){const s=new Set,r=t.slice(i?5:2);for(const c of n.
all)!c.long||!c.name.startsWith(r)||i&&!hasNegation(n,c)||(s.has(c.option)||o.push({spelling:c,negated:i}),s.add(c.option))}
return o}function findByTypographicDash(e,t){const n=t.slice(0,nameEnd(t)).replace(/^[\u2013\u2014][-\u2013\u2014]?/,""),o=findSpelling(
e.spellings,!1,n);return o?{spelling:o,negated:!1}:findForm(e,n,0)}function isNumber(e,t){const n=firstDigit(t);return n!==
void 0&&!e.gnu&&findShortAt(e.spellings,t,n)===void 0}function isValueLike(e,t){return!isDashed(t)||isNumber(e,t)||isPhrase(
t)&&findShortAt(e.spellings,t,1)===void 0}function asksForHelp(e,t){if(!isDashed(t))return!1;const n=isLong(t),i=findSpelling(
e.spellings,n,t.slice(n?2:1))?.option.kind;return i==="help"||i==="version"}function startsWithOption(e,t){return!!(isLong(
t)?findForm(e,t,2):findShortAt(e.spellings,t,1))}function textsOf({text:e,texts:t}){return t??(e===void 0?[]:[e])}var NO_WORD=1073741823,
MAX_FAULTS=20;function isFatal(e){const t=e?.code;return t==="unknown-option"||t==="ambiguous-option"||t==="unknown-comm\
and"||t==="too-long"}function isFull(e,t){return e.length===MAX_FAULTS&&e[MAX_FAULTS-1].index<=t}function report(e,t){if(isFatal(
e[0])||(isFatal(t)&&(e.length=0),isFull(e,t.index)))return;const n=e.filter(({index:o})=>o<=t.index).length;e.splice(n,0,
t),e.length=Math.min(e.length,MAX_FAULTS)}function createUse(e,t,n,o,i=!1,s=NO_WORD){const r=o[0];return{argument:e,source:t,
via:n,negated:i,index:s,textIndex:s,text:r,texts:o}}function createParse(e,t,n){return{command:e,values:{...e.blank},given:new Array(
e.arguments.length),faults:t,notices:n,computed:void 0}}function sourcesOf({command:e,given:t}){const n={};for(const{id:o,
key:i,shape:s}of e.arguments)s!=="exit"&&(n[i]=t[o]?.source??"default");return n}var MAX_LISTED=12,SAMPLE_SIZE=5;function shortenList(e,t=()=>0){
return e.length<=MAX_LISTED?[[...e],0]:[e.map(o=>({item:o,distance:t(o)})).sort((o,i)=>o.distance-i.distance).slice(0,SAMPLE_SIZE).
map(({item:o})=>o),e.length-SAMPLE_SIZE]}function nameUse(e,t){const n=messagesOf(e),{argument:o,source:i,via:s,negated:r,
impliedBy:c}=t,a=labelOf(e,o);if(c){const l=nameUse(e,c);return o.hidden?l:n.namedImplied({name:a,argument:l})}if(typeof s==
"string")return i==="env"?n.namedVariable({variable:s}):n.namedConfigKey({path:echo(s)});const u=s?spell(s,r):a;return u===
a||s?.long?n.namedArgument({name:u}):n.namedShortOption({short:u,long:a})}function nameMissing(e,t){const{variables:n}=t,
o=labelOf(e,t),i=messagesOf(e);return n?i.namedWithVariables({name:o,variables:[...n]}):i.namedArgument({name:o})}function createErrorContext(e,t,n){
const o=declaredArgumentsOf(ancestorsOf(n)[0].spec).filter(({spec:r})=>r.secret),i=o.length>0,s=i?findSecretStart(e,o):1/0;
return{matches:e,notices:t,command:n,hasSecrets:i,secretStart:s}}function foldName(e){return e.toLowerCase().replace(/[-_]/g,
"")}function findSecretStart({args:e,command:t,faults:n},o){if(t.arguments.some(a=>a.secret&&a.role==="positional"))return 0;
const i=o.filter(({spellings:a})=>a.length>0),s=i.flatMap(longNamesOf),r=[...s,...i.map(({key:a})=>a)].map(foldName).filter(
a=>a.length>1),c=i.flatMap(({spellings:a})=>a).filter(a=>!isLong(a)).map(a=>a.slice(1));for(const[a,u]of n[0]?.code==="t\
oo-long"?[]:e.entries()){const l=foldName(u);if(r.some(f=>l.includes(f)))return a;for(const f of u.split(/\s/)){const d=/^[-\u2013\u2014]*/.
exec(f)[0].length,p=f.slice(d,nameEnd(f));if(d===0||!p)continue;const h=d===1?f:p.length===1?p:"";if(c.some(g=>h.includes(
g)))return a;if(s.some(g=>g.startsWith(p)))return f===u&&p.length===u.length-d?a+1:a}}return 1/0}function mayBeSecret(e,t){
return t!==NO_WORD&&t>=e.secretStart}function mayDefineSecret(e,t){return e.hasSecrets&&t.includes("=")}function echoWord(e,t){
if(mayBeSecret(e,t))return;const n=e.matches.args[t];return echo(mayDefineSecret(e,n)?`${n.slice(0,nameEnd(n))}=\u2026`:
n)}var MAX_BIGINT_LENGTH=1e5;function refuse(e,t,n,o,i){report(e.faults,{code:"invalid-value",index:n,use:t,text:o,why:i})}
function readValue(e,t,n,o){const{argument:i}=t,{kind:s}=i;if(s==="string"&&i.allowed===void 0)return o;if(s==="converte\
r"||s==="schema")return readCustom(e,t,n,o);if(s==="string")return readChoice(i,o)??refuse(e,t,n,o,"choice");if(s==="boo\
lean")return readSwitch(o)??refuse(e,t,n,o,"switch");const r=readNumeric(i,o);return typeof r=="string"?refuse(e,t,n,o,r):
r}function readSwitch(e){const t=e.toLowerCase();if(["true","yes","on","1"].includes(t))return!0;if(["false","no","off",
"0"].includes(t))return!1}function readChoice(e,t){const n=e.allowed;if(n.includes(t))return t;if(!e.ignoreCase)return;const o=t.
toLowerCase();return n.find(i=>i.toLowerCase()===o)}function readNumeric(e,t){const{kind:n,allowed:o}=e;let i;return n===
"bigint"?i=readBigint(t):n==="count"?i=readDigits(t)??"count":i=readDigits(t)??readNumber(t,n==="integer"),o?.includes(i)===
!1?"choice":typeof i=="string"||isInBounds(e,i)?i:"bounds"}function readDigits(e){let t=0;for(let n=0;n<e.length;n++){const o=e.
charCodeAt(n)-48;if(o<0||o>9)return;t=t*10+o}if(e!=="")return t>Number.MAX_SAFE_INTEGER?"too-large":t}function splitSign(e){
const t=e.trim(),n=t.replace(/^[+-]/,""),o=/^0x/i.test(n)?/(?<=[\da-f])_(?=[\da-f])/gi:/(?<=\d)_(?=\d)/g;return[t[0]==="\
-",n.replace(o,"")]}function isWhole(e){return/^(?:\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.test(e)}function hasFraction(e){const[
t,n=0]=e.split(/e/i),[o,i=""]=t.split("."),s=Math.max(o.length+Number(n),0);return/[1-9]/.test((o+i).slice(s))}function readNumber(e,t){
const[n,o]=splitSign(e),i=isWhole(o);if(!i&&!/^(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(o))return t?"integer":"numb\
er";const s=Number(o),r=i||t?Number.MAX_SAFE_INTEGER:Number.MAX_VALUE;return s>r?"too-large":t&&!i&&hasFraction(o)?"inte\
ger":n&&(s>0||!t)?-s:s}function readBigint(e){const[t,n]=splitSign(e);return isWhole(n)?n.length>MAX_BIGINT_LENGTH?"too-\
large":t?-BigInt(n):BigInt(n):"integer"}function readCustom(e,t,n,o){const{argument:i}=t,{kind:s,type:r}=i;if(isFull(e.faults,
n))return;const c=kindOfConverter(r);if(c==="boolean")return readSwitch(o)??refuse(e,t,n,o,"switch");const a=r;if((c==="\
number"||c==="bigint")&&o.trim()===""||c==="number"&&Number.isNaN(a(o)))return refuse(e,t,n,o,"number");try{if(s==="conv\
erter")return a(o);const l=validate(r,o);if(l?.issues)return refuse(e,t,n,o,{issues:l.issues});if(l)return l.value}catch(l){
return refuse(e,t,n,o,{thrown:l})}const u=placeOf(ownerOf(e.command,i),i);fail(u,"its schema is asynchronous")}function validate(e,t){
const n=e["~standard"].validate(t);if(!("then"in n))return n;n.then(void 0,()=>{});try{e.safeParse?.(t)}catch(o){if(!/^(?:\w+ ){0,4}synchronous parse\b/i.
test(`${o?.message}`))throw o}}function suggestionTip(e,t){return t===void 0?void 0:messagesOf(e).suggestionTip({names:[
echo(t)],more:0})}function shownForms({spellings:e},t){return e.all.filter(({option:n})=>!n.hidden).flatMap(n=>[spell(n),
...t&&hasNegation(e,n)?[spell(n,!0)]:[]])}function misplacedTip(e,t){const n=messagesOf(e),o=ancestorsOf(e).reverse();for(const{
parent:c,path:a}of o)if(c&&shownForms(c,!0).includes(t)){const u=titleOf(c);return n.parentOptionTip({option:t,owner:u,command:a.
at(-1)})}const i=({spec:c})=>shortenList(declaredArgumentsOf(c).filter(a=>a.shown&&a.path.length>0&&declares(a,t)).map(({
path:a})=>echo(a.join(" "))));let[s,r]=i(o.find(c=>!c.byDefault));return s.length>0?n.childOptionTip({option:t,commands:s,
more:r}):([s,r]=i(o.at(-1)),s.length>0?n.otherOptionTip({option:t,commands:s,more:r}):void 0)}function declares({spellings:e,
spec:t},n){const o=t.negatable??(t.type==="boolean"||t.type==="count");return e.includes(n)||o&&e.includes(n.replace(/^--no-/,
"--"))}function nearOption(e,t,n){const o=n.slice(0,nameEnd(n)).replace(/^-+/,""),i=shownForms(e,/^no/i.test(o)),s=(isLong(
n)?`-${o}`:t).toLowerCase(),r=i.find(a=>a.toLowerCase()===s);if(o.length<2&&(r||!isLong(n)))return r;const c=suggest(o,i.
filter(isLong).map(a=>a.slice(2)));return c===void 0?r:`--${c}`}function unknownOptionTip(e,{command:t,typed:n,index:o,meant:i}){
const s=messagesOf(t),r=e.matches.args[o];if(i&&!i.spelling.option.hidden)return suggestionTip(t,spell(i.spelling,i.negated));
if(i)return hasTypographicDash(r)?s.plainDashTip:void 0;const c=mayBeSecret(e,o)?r.slice(0,nameEnd(r)):n,a=c.replace(/^--no-/,
"--");return misplacedTip(t,c)??(a!==c&&shownForms(t,!1).includes(a)?s.noNegationTip({option:a}):suggestionTip(t,nearOption(
t,c,r)))??(t.room>0||t.passthrough?s.dashedArgumentTip:void 0)}function valuePrefixOf(e,t){return e.gnu&&!isLong(t)?t:`${t}\
=`}function attachTip(e,t){const{command:n,matches:{args:o,uses:i,dashesAt:s}}=e,r=new Set([t]),c=new Map;for(const a of i)
a.index>t||(a.argument.role==="positional"?r.add(a.index):c.set(a.index,a));for(const a of[...c.values()].reverse()){const{
argument:u,text:l,negated:f,via:d}=a,p=a.index+1;if(l!==void 0||f||!r.has(p))continue;const h=o[p],g=valuePrefixOf(n,spell(
d));if(!(u.most>0?hasOptionalValue(u)&&u.attached:g.endsWith("=")&&(u.kind==="count"?/^\d+$/.test(h):readSwitch(h)!==void 0))||
p===s)continue;const $=echoWord(e,p);return $===void 0?messagesOf(n).attachedValueTip({prefix:g}):messagesOf(n).attachTip(
{usage:g+$})}}function optionsEndedTip({command:e,matches:{args:t,dashesAt:n}},o){return n<0||e.passthrough?void 0:t.slice(
n+1,o+1).some((s,r)=>!isValueLike(e,s)&&(n+1+r===o||startsWithOption(e,s)))?messagesOf(e).optionsEndedTip:void 0}function defaultCommandTip({
matches:{args:e,entries:t,uses:n}},o){for(const{command:i,index:s,usesBefore:r}of t){const[c,...a]=n.slice(r),u=c?.index===
s&&c.via;if(!i.byDefault||typeof u!="object"||s>=o)continue;const l=a.find(d=>d.argument.role==="positional"),f=e[Math.min(
l?.index??o,o)];if(shownCommandNames(i.parent).includes(f)){const d=i.path.join(" ");return messagesOf(i).defaultCommandTip(
{option:spell(u),owner:d})}}}function strayWordTip(e,t){return optionsEndedTip(e,t)??defaultCommandTip(e,t)??attachTip(e,
t)}function shownCommandNames(e){const{commandKeys:t,spec:n}=e;return[...t??[]].filter(([,o])=>!n.commands[o].hidden).map(
([o])=>o)}function commandsTip(e){const[t,n]=shortenList(shownCommands(e));return t.length>0?messagesOf(e).commandsTip({
commands:t.map(o=>echo(o)),more:n}):void 0}function unknownCommandTip(e,t){const{command:n,matches:{args:o,dashesAt:i}}=e,
s=o[t],r=shownCommandNames(n);r.length>0&&n.builtInHelp&&r.push("help");const c=r.includes(s);return c&&i>=0&&i<t?messagesOf(
n).commandAfterDashesTip:strayWordTip(e,t)??(c?messagesOf(n).commandAfterArgumentsTip:suggestionTip(n,suggest(s,r))??commandsTip(
n))}function wordMissingValue(e,{use:t,got:n,refusedAt:o}){const{command:i,matches:{args:s}}=e,r=messagesOf(i),{argument:c,
via:a}=t,u=r.missingValue({argument:nameUse(i,t),...arityOf(c),count:n});if(typeof a!="object")return[u];const l=a.long?
spell(a):labelOf(i,c),f=valuePrefixOf(i,l),d=c.attached&&r.attachedValueTip({prefix:f});if(o===void 0){const m=n>0&&t.index<
s.length-1&&t.textIndex===t.index&&s[t.index].includes("=");return[u,d||m&&r.severalValuesTip]}if(c.fewest>1)return[u,r.
valuesEndedTip];const p=s[o];if(mayBeSecret(e,o)||mayDefineSecret(e,p)||d&&!isValueLike(i,p))return[u,d||r.dashedValueTip(
{prefix:f})];const g=echo(p);return[u,r.refusedValueTip({value:g,usage:f+g})]}function mayShowValue(e,{use:t,index:n}){const{
secret:o,map:i}=t.argument;return o||mayBeSecret(e,n)?!1:t.source!=="cli"||i?!0:!mayDefineSecret(e,textsOf(t)[n-t.textIndex]??
"")}function wordInvalidValue(e,t){const{command:n}=e,o=messagesOf(n),{use:i,text:s,why:r,index:c}=t,{secret:a,kind:u,role:l,
allowed:f}=i.argument,d=mayShowValue(e,t),p=nameUse(n,i),h=typeof r=="string"?expectationOf(n,i.argument,r,d?s:void 0):d?
echoMessage("thrown"in r?r.thrown:issuesText(r.issues),s):"";if(u==="count"&&i.text===void 0&&!a)return[o.invalidCount({
argument:p,count:Number(s),reason:h})];const g=d&&r!=="shape"?echo(s):void 0,m=d||a?o.invalidValue({argument:p,value:g,reason:h}):
o.invalidValueAt({argument:p,position:c+1,reason:h}),$=i.source==="cli",v=r==="choice"&&u==="string"&&!a?suggest(s,f):void 0;
return[m,suggestionTip(n,v)??($&&l==="positional"?strayWordTip(e,c):$&&r==="switch"&&u!=="boolean"&&o.booleanTypeTip)]}function issuesText(e){
return e.map(({message:t,path:n})=>{const o=Array.from(n??[],i=>String(typeof i=="object"?i.key:i)).join(".");return o?`${o}\
: ${t}`:t}).join("; ")}function expectationOf(e,t,n,o){const i=messagesOf(e),{min:s,max:r,shape:c}=t;switch(n){case"swit\
ch":return i.expectedBoolean;case"count":return i.expectedCount;case"number":return i.expectedNumber;case"integer":return i.
expectedInteger;case"too-large":return i.expectedSmallerNumber;case"bounds":return i.expectedRange({min:s,max:r});case"p\
air":return i.expectedPair;case"choice":{if(t.secret)return i.expectedSecretChoice;const[a,u]=shortenList(t.allowed,l=>o===
void 0?0:distanceTo(l,o));return i.expectedChoice({choices:a.map(showText),more:u})}case"shape":return c==="single"?i.expectedSingleValue:
c==="map"?i.expectedMap:t.arity?i.expectedListLength(arityOf(t)):i.expectedList}}function distanceTo(e,t){if(typeof e=="\
number")return Math.abs(e-Number(t))||0;const n=t.slice(0,80).toLowerCase();return editDistance(n,e.toLowerCase(),1/0)}function createError(e,t,n){
const o=messagesOf(e),i=new ParseError(t,{command:e.parent&&e.path.join(" "),usage:`${o.usageLabel} ${usageOf(e)}`,helpCommand:helpCommandOf(
e),...n}),s=t.some(({code:r})=>r==="missing-command");return setOrigin(i,{say:o,help:s?r=>layOutHelp(e,!0,r):void 0}),i}
function errorOf(e,t=[]){const{faults:n}=e,o=n[0],i="command"in o?o.command:e.command,s=createErrorContext(e,t,i),[r]=n.
flatMap(c=>c.code==="invalid-value"&&typeof c.why=="object"&&"thrown"in c.why&&mayShowValue(s,c)?[{cause:c.why.thrown}]:
[]);return createError(i,n.map(c=>problemOf(s,c)),r)}function problemOf(e,t){const[n,o]=wordFault(e,t),i=t.code==="inval\
id-config"?"invalid-value":t.code,s="uses"in t?t.uses[1]:"use"in t&&t.use,r=s?s.argument:"wanted"in t&&t.wanted,c="uses"in
t?t.uses[1].index:t.index;return{code:i,message:n,...o?{tip:o}:{},...r?{key:r.key}:{},...c===NO_WORD?{}:{index:c}}}function wordFault(e,t){
const{command:n,matches:o}=e,i=messagesOf(n),{index:s}=t,r=s+1;switch(t.code){case"unknown-option":return[wordUnknownOption(
e,t),unknownOptionTip(e,t)];case"ambiguous-option":{const[c,a]=shortenList(findByPrefix(n,t.typed).filter(({spelling:u})=>!u.
option.hidden).map(({spelling:u,negated:l})=>spell(u,l)));return[mayBeSecret(e,s)?i.ambiguousOptionAt({position:r}):i.ambiguousOption(
{option:echo(t.typed)}),c.length>0&&i.suggestionTip({names:c,more:a})]}case"unknown-command":{const c=echoWord(e,s);return[
c===void 0?i.unknownCommandAt({position:r}):i.unknownCommand({command:c}),unknownCommandTip(e,s)]}case"missing-command":
return[i.missingCommand,commandsTip(n)];case"unexpected-argument":{const c=echoWord(e,s);return[c===void 0?i.unexpectedArgumentAt(
{position:r}):i.unexpectedArgument({word:c}),strayWordTip(e,s)??(n.passthrough&&i.passthroughTip)]}case"missing-value":return wordMissingValue(
e,t);case"unexpected-value":{const{use:c}=t,a=`${labelOf(n,c.argument)}=`;return[i.unexpectedValue({argument:nameUse(n,c)}),
c.negated&&i.negatedValueTip({prefix:a})]}case"repeated-option":return[i.repeatedOption({argument:nameUse(n,t.use)})];case"\
invalid-value":return wordInvalidValue(e,t);case"invalid-config":return[i.invalidConfig];case"missing-required":return[wordMissingRequired(
n,t),emptyVariableTip(e,t.wanted)??optionsEndedTip(e,s)];case"conflict":{const[c,a]=t.uses.map(u=>nameUse(n,u));return[i.
conflict({argument:c,other:a})]}case"too-long":return[i.tooManyWords({count:o.args.length,limit:MAX_WORDS})]}}function wordUnknownOption(e,{
command:t,typed:n,index:o,meant:i}){const s=messagesOf(t);if(mayBeSecret(e,o))return s.unknownOptionAt({position:o+1});const r=e.
matches.args[o],c=echo(n==="--"&&isLong(r)?"--=":n);if(hasTypographicDash(r))return s.typographicDash({option:c,dash:r[0]});
if(i||isLong(r))return s.unknownOption({option:c});const a=n.slice(1),u=r.slice(0,r.indexOf(a,1)+a.length);return u===n?
s.unknownOption({option:c}):s.unknownLetter({option:c,cluster:echo(u)})}function wordMissingRequired(e,{wanted:t,demand:n}){
const o=messagesOf(e),i=p=>p.map(h=>nameMissing(e,h)),s=argumentsOf(t),[r,c]=shortenList(isShown(t)?s.filter(isShown):s),
a=i(r),u=t.role==="group"&&t.together,l=a.length===1?a[0]:(u?o.eachOf:o.oneOf)({members:a,more:c}),{requiredUnless:f=[],
requiredIf:d={}}=t;switch(n.rule){case"required":return o.missingRequired({argument:l});case"requires":return o.missingDependency(
{argument:nameUse(e,n.by),needed:l});case"requiredUnless":{const p=f.flatMap(m=>argumentsOf(findNamed(e,m))),[h,g]=shortenList(
p.filter(isShown));return o.missingUnless({argument:l,others:i(h),more:g})}case"requiredIf":{const p=Object.entries(d).map(
([h,g])=>wordCondition(e,n.given,findNamed(e,h),g));return o.missingIf({argument:l,conditions:p})}}}function wordCondition(e,t,n,o){
const i=messagesOf(e);if(n.role==="group")return i.condition({argument:n.key,value:showValue(o)});const s=t[n.id],r=s?.impliedBy&&
s,c=!n.secret&&!(r&&n.hidden);return i.condition({argument:r?nameUse(e,r):i.namedArgument({name:labelOf(e,n)}),value:c?showValue(
o):void 0})}function emptyVariableTip({command:e,notices:t},n){const o=new Set(argumentsOf(n));for(const i of t)if(i.code===
"empty-variable"&&o.has(i.argument))return messagesOf(e).emptyVariableTip({variable:i.variable})}var MAX_SUGGESTIONS=20;
function warningsOf(e){return e.notices.length>0||e.command.hasDeprecations?wordWarnings(e):[]}function wordWarnings({command:e,
given:t,notices:n}){const o=messagesOf(e),i=[],s=new Set;for(const r of n)if(r.code==="unread-variable"){const{argument:c,
variable:a}=r,{envPrefix:u}=ownerOf(e,c);s.add(c.env?a:`${u}*`)}else if(r.code==="invalid-section")i.push(o.invalidConfigSection(
{path:echo(r.path)}));else if(r.code==="stray-key"){const{parentPath:c,key:a,candidates:u}=r,l=i.length<MAX_SUGGESTIONS?
suggest(a,u()):void 0;i.push(o.unknownConfigKey({path:echo(c+a),suggestion:l&&echo(c+l)}))}s.size>0&&i.unshift(o.envNotRead(
{variables:[...s]}));for(const{spec:{deprecated:r},path:c}of ancestorsOf(e)){if(r===void 0)continue;const a=c.join(" ")||
programNameOf(e);i.push(o.deprecatedCommand({command:a,advice:r}))}for(const{id:r,deprecated:c}of e.withRules){const a=t[r];
if(c===void 0||!a||a.impliedBy)continue;const u=nameUse(e,a);i.push(o.deprecatedArgument({argument:u,advice:c}))}return i}
var total=0,totals;function markAsPrinted(e){(totals??=new WeakMap).set(e,++total)}function watchPrintedErrors(){const e=total;
return t=>t instanceof Error&&(totals?.get(t)??0)>e}var MAX_WIDTH=100;function layoutFor(e,t){const n=!t.print&&isTerminal(
e),o=c=>t.env?.[c]??readSetting(c),i=t.width??Math.min(n&&terminalWidth(e)||Number(/^\d+$/.exec(o("COLUMNS")??""))||80,MAX_WIDTH),
s=o("FORCE_COLOR"),r=t.color??(s?s!=="0"&&s!=="false":n&&!o("NO_COLOR")&&o("TERM")!=="dumb");return resolveLayout({width:i,
color:r,styles:t.styles})}function createEarlyExit(e,{argument:t,via:n},o){const{kind:i,key:s,text:r=""}=t;let c,a;if(i===
"version")a=new EarlyExit(i,`${programNameOf(e)} ${e.version}`);else if(i==="interrupt")a=new EarlyExit(s,typeof r=="fun\
ction"?r():r);else{const u=typeof n=="object"&&!n.long&&bestSpelling(e.spellings,t).long;c=l=>layOutHelp(e,u,l),a=new EarlyExit(
"help",c(resolveLayout(o)))}return setOrigin(a,{say:messagesOf(e),help:c}),a}function printWarnings(e,t,n,o){const i=t.findIndex(
u=>`${u}`.includes("\uFFFD"))+1;if(i===0&&n.length===0)return;const s=messagesOf(e),r=i>0?[s.invalidEncoding({position:i}),
...n]:n,c=layoutFor("stderr",o).paint("error",s.warningLabel),a=r.map(u=>`${c} ${u}
`).join("");(o.print??print)("stderr",a)}function exitAfter(e,t,n=english()){const o=e instanceof ParseError;if(!o&&!(e instanceof
EarlyExit))throw e;const{say:i=n,help:s}=originOf(e)??{},r=o?"stderr":"stdout",c=o?layOutError(e,layoutFor(r,t),i):s?.(layoutFor(
r,t))??e.text,a=c&&!c.endsWith(`
`)?`${c}
`:c;let u=e.exitCode;if(t.print)a&&t.print(r,a);else{const l=a&&print(r,a);l&&!o&&(print("stderr",`${i.errorLabel} ${i.outputFailed(
{reason:l})}
`),u=1)}throw(t.exit??exit)(u),markAsPrinted(e),e}function exitWith(e){exitAfter(e,{})}function usageError(e,t,{command:n,
tip:o}={}){const i=s=>s.split(`
`).map(r=>echo(r,1/0)).join(`
`);return createError(commandAt(e,n),[{code:"custom",message:i(t),...o&&{tip:i(o)}}])}function convert(e,t=[]){const{command:n,
faults:o,uses:i,unknown:s}=e,r=createParse(n,o,t);for(let c=0;c<i.length;c++)apply(r,i[c]);return n.hasUnknown&&(r.values.
unknown=s.map(({text:c})=>c)),r}function apply(e,t){const{argument:n}=t,{id:o,key:i,shape:s}=n;if(s==="exit")return;const r=e.
given[o]!==void 0;e.given[o]=t,r&&n.once&&report(e.faults,{code:"repeated-option",index:t.index,use:t}),t.negated?e.values[i]=
negatedValue(n):s==="single"?e.values[i]=readSingle(e,t,r):s==="map"?(r||(e.values[i]={}),addPairs(e,t)):addItems(e,t,r)}
function addItems(e,t,n){const{key:o,shape:i,multiple:s,role:r}=t.argument,c=readItems(e,t),a=i==="tuples"?[c]:c;if(n&&(s||
r==="positional")){const u=e.values[o];for(let l=0;l<a.length;l++)u.push(a[l])}else e.values[o]=a}function readSingle(e,t,n){
const{argument:o,text:i}=t;return i!==void 0?readValue(e,t,t.textIndex,i):o.kind==="boolean"?!0:o.kind==="count"?countUp(
e,t,n):copyItem(o.implicit)}function countUp(e,t,n){const{argument:o}=t,s=(n?e.values[o.key]:defaultOf(e,o))??0,{max:r=Number.
MAX_SAFE_INTEGER}=o;if(s+1>r&&(s<=r||!n)){const c=o.max===void 0?"too-large":"bounds";refuse(e,t,t.index,`${s+1}`,c)}return s+
1}function splitItems({delimiter:e},t){return e===void 0?[t]:t===""?[]:t.split(e)}function indexOfText({textIndex:e},t){
return Math.min(e+t,NO_WORD)}function readItems(e,t){const n=textsOf(t),{kind:o,allowed:i,delimiter:s,implicit:r}=t.argument;
return n.length===0?r===void 0?[]:[r].flat().map(copyItem):o==="string"&&!i&&!s?n:readTexts(e,t,n)}function readTexts(e,t,n){
const o=[];for(let i=0;i<n.length;i++)for(const s of splitItems(t.argument,n[i]))o.push(readValue(e,t,indexOfText(t,i),s));
return o}function addPairs(e,t){for(const n of textsOf(t))for(const o of splitItems(t.argument,n)){const i=o.indexOf("=");
i>0?addEntry(e,t,o.slice(0,i),o.slice(i+1)):i<0&&o&&t.argument.implicit!==void 0?addEntry(e,t,o,void 0):refuse(e,t,t.textIndex,
o,"pair")}}function addEntry(e,t,n,o){Object.defineProperty(e.values[t.argument.key],n,{value:o===void 0?copyItem(t.argument.
implicit):readValue(e,t,t.textIndex,o),enumerable:!0,writable:!0,configurable:!0})}function defaultOf(e,t){const{default:n,
shape:o}=t;if(typeof n=="function"){const i=e.computed??=new Map;return i.has(t)||i.set(t,n()),i.get(t)}return n===void 0?
isCollected(t)?o==="map"?{}:[]:void 0:copyResult(t,n)}function isOff({argument:{kind:e},negated:t,text:n}){return t||n===
void 0?t:e==="boolean"?readSwitch(n)===!1:e==="count"&&/^0+$/.test(n)}function activeUseOf(e,t,n){if(t.role!=="group"){const o=e[t.
id];return o&&o!==n&&!isOff(o)?o:void 0}for(const o of t.members){const i=activeUseOf(e,o,n);if(i)return i}}function exclusionsOf(e){
const t=[],n=(o,i,s)=>{for(const r of argumentsOf(o))t.push({argument:r,other:i,isChoice:s})};for(const o of[...e.withRules,
...e.groups]){for(const i of o.conflicts??[])n(o,findNamed(e,i),!1),n(findNamed(e,i),o,!1);o.role==="group"&&!o.multiple&&
n(o,o,!0)}return groupBy(t,({argument:o})=>o)}function conflictsOf(e,t){return((e.exclusions??=exclusionsOf(e)).get(t)??
[]).flatMap(({other:o,isChoice:i})=>i?o.members.filter(s=>!argumentsOf(s).includes(t)):[o]).flatMap(argumentsOf).filter(
o=>o!==t)}function isOverruled(e,t,n){return t[n.argument.id]!==void 0||!isOff(n)&&conflictsOf(e,n.argument).some(o=>activeUseOf(
t,o))}function valueOf(e,t){if(t.role!=="group")return e.given[t.id]!==void 0?e.values[t.key]:defaultOf(e,t);const n=[];
for(const o of t.members)activeUseOf(e.given,o)&&n.push(o.key);return t.multiple?n:n[0]}function checkRules(e){const{withRules:t,
groups:n}=e.command;requiresCommand(e.command)&&report(e.faults,{code:"missing-command",index:NO_WORD});for(let o=0;o<t.
length;o++)checkArgument(e,t[o]);for(let o=0;o<n.length;o++)checkGroup(e,n[o])}function settle(e){const{command:{withFreshDefault:t,
groups:n},given:o,values:i}=e;for(let s=0;s<t.length;s++){const r=t[s];o[r.id]||(i[r.key]=defaultOf(e,r))}for(let s=0;s<
n.length;s++)i[n[s].key]=valueOf(e,n[s])}function checkArgument(e,t){const{command:n,given:o}=e,{required:i,requiredUnless:s,
requiredIf:r}=t,c=o[t.id];c&&(t.kind==="count"&&checkCount(e,c),checkRelations(e,t)),!(c&&!isEmptyInConfig(e,c)||isExempt(
n,t))&&(i?demand(e,t,{rule:"required"}):s?.every(a=>!isSupplied(e,findNamed(n,a)))?demand(e,t,{rule:"requiredUnless"}):r&&
hasValues(e,r)&&demand(e,t,{rule:"requiredIf",given:o}))}function isEmptyInConfig({values:e},t){const{argument:n,source:o,
negated:i}=t;return o==="config"&&!i&&isCollected(n)&&!(n.arity&&n.fewest===0)&&isEqual(e[n.key],n.map?{}:[])}function isSupplied(e,t){
if(t.role==="group")return t.members.some(o=>isSupplied(e,o));const n=activeUseOf(e.given,t);return n!==void 0&&!isEmptyInConfig(
e,n)}function checkCount(e,t){const{key:n,min:o=0}=t.argument,i=e.values[n];t.text===void 0&&i<o&&refuse(e,t,t.index,`${i}`,
"bounds")}function hasValues(e,t){return Object.entries(t).every(([n,o])=>isEqual(valueOf(e,findNamed(e.command,n)),o))}
function checkGroup(e,t){t.required&&!isSupplied(e,t)&&!isExempt(e.command,t)&&demand(e,t,{rule:"required"});const n=activeUseOf(
e.given,t);if(!n)return;let o;for(const i of t.members){const s=activeUseOf(e.given,i);s&&o&&!t.multiple&&reportConflict(
e,o,s),!s&&t.together&&demand(e,i,{rule:"requires",by:n}),o??=s}checkRelations(e,t)}function checkRelations(e,t){const{command:n,
given:o}=e,i=(t.requires||t.conflicts)&&activeUseOf(o,t);if(i){for(const s of t.requires??[]){const r=findNamed(n,s);isSupplied(
e,r)||demand(e,r,{rule:"requires",by:i})}for(const s of t.conflicts??[]){const r=findNamed(n,s);for(const c of argumentsOf(
t)){const a=activeUseOf(o,c),u=a&&activeUseOf(o,r,a);u&&reportConflict(e,a,u)}}}}function demand({faults:e},t,n){e.some(
o=>"wanted"in o&&o.wanted===t)||report(e,{code:"missing-required",index:NO_WORD,wanted:t,demand:n})}function reportConflict({
faults:e},t,n){if(t===n||e.some(s=>"uses"in s&&s.uses.includes(t)&&s.uses.includes(n)))return;const i=t.index<=n.index?[
t,n]:[n,t];report(e,{code:"conflict",index:NO_WORD,uses:i})}function applyImplications(e,t,n){const{command:o,given:i,values:s}=e,
r=createContest(n?[]:o.groups),c=new Map,a=new Set,u=t.filter(l=>i[l.argument.id]===l&&!isOff(l)).sort((l,f)=>l.index-f.
index).reverse();for(const l of u){const{argument:f}=l;if(!r(f)){i[f.id]=void 0,s[f.key]=o.blank[f.key];continue}for(const d of f.
implied??[]){const{target:p,off:h}=d;if(a.has(p))continue;a.add(p);const g={...createUse(p,l.source,void 0,[],h,l.index),
impliedBy:l},m=i[p.id];m&&isOff(m)||n&&isOverruled(o,n,g)||(h||r(p))&&c.set(p,[g,d])}}for(const[l,[f,{value:d}]]of c)i[l.
id]||(i[l.id]=f,s[l.key]=copyResult(l,d))}function createContest(e){const t=e.filter(({lastWins:i})=>i).flatMap(i=>i.members.
flatMap(s=>argumentsOf(s).map(r=>({group:i,member:s,argument:r})))),n=groupBy(t,({argument:i})=>i),o=new Map;return i=>{
const s=n.get(i)??[];if(s.some(({group:c})=>o.has(c)&&!s.some(a=>a.member===o.get(c))))return!1;for(const{group:c,member:a}of s)
o.has(c)||o.set(c,a);return!0}}function givenByWords({command:e,uses:t}){const n=createParse(e,[],[]);for(const o of t)o.
argument.shape!=="exit"&&(n.given[o.argument.id]=o);return e.hasImplications&&applyImplications(n,t),n.given}function wordCountFor(e,t,n){
return Math.min(e.most,t,Math.max(requiredWordsOf(e),t-n))}function positionalUse(e,t,n,o){return createUse(e,"cli",void 0,
t.slice(n,o),!1,n)}function assignPositionals({args:e,command:t,runs:n,count:o,uses:i,faults:s}){let r=o,c=t.needed,a=0,
u=n[0].start;for(let l=0;r>0;l++){const f=t.positionals[l];c-=requiredWordsOf(f);const d=wordCountFor(f,r,c);r-=d;for(let p=d;p>
0;){u===n[a].end&&(u=n[++a].start);const h=Math.min(n[a].end,u+p);i.push(positionalUse(f,e,u,h)),p-=h-u,u=h}if(d>0&&d<f.
fewest){const p=i.at(-1);report(s,{code:"missing-value",index:u-1,use:p,got:d})}}}function enter(e,t,n){assignPending(e),
e.command=t,e.entries.push({command:t,index:n,usesBefore:e.uses.length}),e.runs=[],e.count=0}function enterDefault(e,t){
return e.command.defaultCommand===void 0?!1:(enter(e,defaultChildOf(e.command),t),!0)}function assignPending(e){e.count>
0&&assignPositionals(e)}function matchLong(e,t,n){const o=findLongAt(e.command.spellings,n,2);return o?takeOption(e,o,!1,
t,2+o.name.length):matchOtherLong(e,t,n)}function matchOtherLong(e,t,n){const{command:o}=e;if(n===END_OF_OPTIONS)return endOptions(
e,t);const i=nameEnd(n),s=findNegated(o,n);if(s)return takeOption(e,s,!0,t,i);const r=n.slice(0,i),[c,a]=findByPrefix(o,
r);return c&&findDefaultForm(o,n,2)?(enterDefault(e,t),t):a?(report(e.faults,{code:"ambiguous-option",index:t,command:o,
typed:r}),t+1):c?takeOption(e,c.spelling,c.negated,t,i):enterDefault(e,t)?t:refuseOption(e,t,n)}function matchCluster(e,t,n){
const o=n.length>2&&!e.command.gnu?findBySingleDash(e.command,n):void 0;if(o){for(;enterDefault(e,t););return refuseOption(
e,t,n,o)}let i=1;for(;i<n.length&&e.exit===void 0;){const{spellings:s,gnu:r}=e.command,c=findShortAt(s,n,i);if(c===void 0){
if(enterDefault(e,t))continue;const a=`-${n.slice(i)}`,u=`-${n.slice(i,letterEnd(n,i))}`;return refuseOption(e,t,a,void 0,
u)}if(i+=c.name.length,c.option.most>0||hasEquals(n,i)&&!r)return takeOption(e,c,!1,t,i);takeOption(e,c,!1,t,n.length)}return t+
1}function refuseOption(e,t,n,o,i=n.slice(0,nameEnd(n))){const{command:s,faults:r,unknown:c}=e;return s.collects?c.push(
{kind:"option",index:t,text:n}):report(r,{code:"unknown-option",index:t,command:s,typed:i,meant:o}),t+1}function takeOption(e,t,n,o,i){
const{args:s,command:r,faults:c}=e,{option:a,long:u}=t,l=s[o],f=i<l.length,d=f&&(u||hasEquals(l,i)&&!r.gnu),p={argument:a,
source:"cli",via:t,negated:n,index:o,textIndex:f?o:o+1,text:f?l.slice(d?i+1:i):void 0,texts:void 0};e.uses.push(p);let h=o+
1;if(n||a.shape==="exit")return f?report(c,{code:"unexpected-value",index:o,use:p}):n||(e.exit=p),h;const{fewest:g,most:m}=a;
let $=f?1:0;const v=d||a.attached?$:m;for(;$<v&&h<s.length;$++,h++){const y=s[h];if(isDashed(y)&&!takesDashed(r,a,y,$))break;
$===0?p.text=y:(p.texts??=[p.text]).push(y)}return $<v&&h===s.length&&(e.open=p),$>=g?h:refuseValue(e,p,$,h,!d&&h<s.length)}
function takesDashed(e,t,n,o){return t.hyphenValues||e.gnu?o<t.fewest||n!==END_OF_OPTIONS:isValueLike(e,n)}function refuseValue(e,t,n,o,i){
const{args:s,command:r,faults:c}=e,a=i?o:void 0;return report(c,{code:"missing-value",index:t.index,use:t,got:n,refusedAt:a}),
!i||s[o]===END_OF_OPTIONS||asksForHelp(r,s[o])?o:o+1}function endOptions(e,t){if(e.mode="after-dashes",e.dashesAt=t,e.help)
return t+1;const n=defaultChainOf(e.command).at(-1);if(!n.passthrough)return t+1;for(;enterDefault(e,t););const{args:o,uses:i}=e;
return t+1<o.length&&i.push(positionalUse(n.passthrough,o,t+1,o.length)),o.length}function acceptsCommand(e,t){const{command:n,
count:o}=e;if(n.commandKeys===void 0)return!1;if(e.help)return!0;if(e.mode!=="options"||o>=n.openAfter)return!1;if(o>=n.
needed)return!0;const i=standaloneKeysOf(n);return t==="help"?i.size>0:i.has(t)}function matchPlain(e,t,n){const{command:o}=e,
i=e.mode==="options"&&hasTypographicDash(n)&&findByTypographicDash(o,n);return i?refuseOption(e,t,n,i):o.commandKeys&&takeCommand(
e,t,n)?t+1:e.help?refuseCommand(e,o,t):(o.stopEarly&&e.mode==="options"&&(e.count<o.room||o.defaultCommand===void 0)&&(e.
mode="stopped-early"),e.count<o.room?takePositionals(e,t):enterDefault(e,t)?t:refuseSurplus(e,t))}function takeCommand(e,t,n){
const{command:o}=e,i=o.commandKeys.get(n);if(!(i!==void 0||n==="help"&&o.builtInHelp)||!acceptsCommand(e,i??n))return!1;
if(i!==void 0)enter(e,childOf(o,i),t);else{const r=builtIn("help");e.help??=createUse(r,"cli",void 0,[],!1,t)}return!0}function takePositionals(e,t){
const{args:n,command:o}=e,i=Math.min(n.length,t+o.room-e.count);let s=e.mode==="options"?t+1:i;if(o.commandKeys===void 0)
for(;s<i&&!isDashed(n[s])&&!hasTypographicDash(n[s]);)s++;return e.runs.push({start:t,end:s}),e.count+=s-t,s}function refuseSurplus(e,t){
const{command:n,entries:o}=e,i=n.byDefault&&!n.collects&&o.find(s=>s.index===t);if(i)return refuseCommand(e,i.command.parent,
t);if(n.collects?requiresCommand(n):n.commandKeys)return refuseCommand(e,n,t);if(n.collects){const s=e.args[t];e.unknown.
push({kind:"positional",index:t,text:s})}else report(e.faults,{code:"unexpected-argument",index:t});return t+1}function refuseCommand(e,t,n){
return report(e.faults,{code:"unknown-command",index:n,command:t}),e.help=void 0,n+1}function match(e,t){const n=matchSoFar(
e,t);for(n.exit??=n.help,n.exit&&n.exit.argument.kind!=="interrupt"&&n.faults[0]?.code==="unknown-command"&&(n.exit=void 0);!n.
exit&&enterDefault(n,e.length););return assignPending(n),n}function matchSoFar(e,t){const n={args:e,command:t,entries:[],
uses:[],faults:[],unknown:[],exit:void 0,mode:"options",dashesAt:-1,help:void 0,runs:[],count:0,open:void 0};if(!checkWords(
e))return report(n.faults,{code:"too-long",index:MAX_WORDS}),n;let o=0;for(;o<e.length&&n.exit===void 0;){const i=e[o];n.
mode!=="options"||!isDashed(i)?o=matchPlain(n,o,i):isLong(i)?o=matchLong(n,o,i):isNumber(n.command,i)?o=matchPlain(n,o,i):
o=matchCluster(n,o,i)}return n}function isConfigObject(e){return isRecord(e)&&!(Symbol.iterator in e||e instanceof Date)}
function configLevelsOf(e,t){if(t==null)return[];if(t instanceof Promise)throw new TypeError("'config' must be an object\
, not a promise of one");if(!isConfigObject(t))return report(e.faults,{code:"invalid-config",index:NO_WORD}),[];const n=[
[]],{spec:o}=ancestorsOf(e.command)[0],i={spec:o,depth:0,entries:n[0]};return readObject(e,n,t,"",[{section:i,prefix:""}]),
n}function readObject(e,t,n,o,i){for(const[s,r]of Object.entries(n)){const c=o+s,a=[];let u=!1;for(const l of i){const f=isConfigObject(
r)?innerReadings(e.command,t,l,s):[];a.push(...f),f.length===0&&readEntry(e,l,s,c,r)&&(u=!0)}u||(a.length>0?readObject(e,
t,r,`${c}.`,a):noteStrayKey(e,i,o,s,r))}}function readEntry({command:e},{section:t,prefix:n},o,i,s){const r=t.entries&&findInSection(
e,t,n+o);return r?(s!=null&&t.entries.push({argument:r,path:i,value:s}),!0):namesOf(t).some(c=>c.declared.has(n+o))}function innerReadings(e,t,{
section:n,prefix:o},i){const s=namesOf(n),r=o+i;if(s.flatMap(({declared:f})=>f.get(r)??[]).some(f=>f.declared.spec.map))
return[];const a=s.some(({prefixes:f})=>f.has(`${r}.`))?[{section:n,prefix:`${r}.`}]:[],u=commandSpecAt({section:n,prefix:o},
i),l=n.depth+1;if(u&&l<=MAX_DEPTH){const d=n.entries&&e.path[l-1]===i?t[l]=[]:void 0;a.push({section:{spec:u,depth:l,entries:d,
parent:n},prefix:""})}return a}function commandSpecAt({section:e,prefix:t},n){const o=e.spec.commands??{};return!t&&Object.
hasOwn(o,n)?o[n]:void 0}function findInSection(e,{depth:t},n){const o=findConfigured(e,n);if(!o||ownerOf(e,o).path.length>=
t)return o;const i=ancestorsOf(e)[t],s=findSpelling(i.spellings,!0,n)?.option;return s&&s.shape!=="exit"&&ownerOf(e,s)===
i?s:o}function findConfigured(e,t){const n=findNamed(e,t);let o=n?.role==="group"?void 0:n;for(let i=e;i&&!o;i=i.parent)
o=findSpelling(i.spellings,!0,t)?.option;return o?.shape==="exit"?void 0:o}function namesOf(e){const t=[e.names??=indexNames(
declaredArgumentsOf(e.spec))];for(let n=e.parent;n;n=n.parent)t.unshift(n.ownNames??=indexNames(ownArgumentsOf(n.spec)));
return t}function indexNames(e){const t=e.flatMap(o=>[o.key,...longNamesOf(o)].map(i=>({name:i,declared:o}))),n=new Set;
for(const{name:o}of t)for(let i=0;(i=o.indexOf(".",i)+1)>0;)n.add(o.slice(0,i));return{declared:groupBy(t,o=>o.name),prefixes:n}}
function candidateKeys({section:e,prefix:t}){const n=namesOf(e).flatMap(({declared:i})=>[...i]).filter(([,i])=>i.some(s=>s.
declared.shown)).map(([i])=>i),o=Object.entries(e.spec.commands??{}).filter(([,i])=>!t&&!i?.hidden).map(([i])=>i);return[
...n.filter(i=>i.startsWith(t)).map(i=>i.slice(t.length)),...o]}function noteStrayKey({notices:e},t,n,o,i){if(t.some(s=>commandSpecAt(
s,o)))i!=null&&e.push({code:"invalid-section",path:n+o});else{const s=()=>t.flatMap(candidateKeys);e.push({code:"stray-k\
ey",parentPath:n,key:o,candidates:s})}}function isScalar(e){return["string","number","boolean","bigint"].includes(typeof e)}
function configText({kind:e},t){return e==="number"&&typeof t=="number"&&Math.abs(t)>Number.MAX_SAFE_INTEGER?t.toExponential():
`${t}`}function meansImplicit(e,t){return t===!0&&e.implicit!==void 0&&!e.allowed?.includes("true")}function splitIntoUses(e,t){
const{shape:n,arity:o,multiple:i,fewest:s,most:r}=e,c=n!=="single"&&Array.isArray(t)?t:[t],a=n==="tuples"&&c.every(Array.
isArray)?c:e.implicit===void 0?[c]:c.map(f=>meansImplicit(e,f)?[]:[f]),u=n==="list"&&i,l=f=>f.every(isScalar)&&(!o||f.length>=
s&&(u||f.length<=r));return a.every(l)?a:void 0}function applyConfigEntry(e,t,{argument:n,path:o,value:i}){const{shape:s,
negates:r,id:c,key:a}=n,u=(d,p)=>{const h=d.map(g=>configText(n,g));return createUse(n,"config",o,h,p)},l=i===!1&&r,f=u(
isScalar(i)&&!l?[i]:[],l);if(!isOverruled(e.command,t,f)){if(e.given[c]=void 0,l)return apply(e,f);if(s==="map"){const d=isConfigObject(
i)?Object.entries(i):void 0;if(d?.every(([p,h])=>p!==""&&isScalar(h))){apply(e,f);for(const[p,h]of d){const g=meansImplicit(
n,h);addEntry(e,f,p,g?void 0:configText(n,h))}return}}else if(Array.isArray(i)&&i.length===0&&n.multiple){e.given[c]=f,e.
values[a]=[];return}else{const d=splitIntoUses(n,i);if(d)return d.forEach(p=>apply(e,u(p)))}e.given[c]=f,refuse(e,f,NO_WORD,
"","shape")}}function applySources(e,{env:t,config:n}){e.command.withEnv.length>0&&applySource(e,o=>applyEnv(e,o,t)),n!==
void 0&&applyConfig(e,n)}function applyConfig(e,t){const n=typeof t=="function"?t(valuesSoFar(e)):t;for(const o of configLevelsOf(
e,n).reverse())applySource(e,i=>{for(const s of o)applyConfigEntry(e,i,s)})}function applySource(e,t){const n=e.given.slice();
if(t(n),!e.command.hasImplications)return;const o=e.given.filter((i,s)=>i&&!n[s]);applyImplications(e,o,n)}function applyEnv(e,t,n){
const{command:o,notices:i}=e;for(const s of o.withEnv)if(!t[s.id])for(const r of s.variables){const c=n?"granted":envPermission(
r);if(c==="prompt"&&i.push({code:"unread-variable",argument:s,variable:r}),c!=="granted")continue;const a=n?Object.hasOwn(
n,r)?n[r]:void 0:readEnv(r);if(a==="")i.push({code:"empty-variable",argument:s,variable:r});else if(a!=null){const u=createUse(
s,"env",r,[`${a}`]);isOverruled(o,t,u)||apply(e,u);break}}}function valuesSoFar(e){const{command:t,faults:n,given:o}=e,i={
...e.values};for(const s of t.arguments){const r=n.some(a=>"use"in a&&a.use.argument===s);if(s.shape==="exit"||o[s.id]&&
!r)continue;const c=()=>defaultOf(e,s);typeof s.default!="function"?i[s.key]=c():Object.defineProperty(i,s.key,{get:c})}
for(const s of t.groups)i[s.key]=valueOf(e,s);return i}function run(e,t,n,o){const i=match(e,t),{command:s,exit:r,faults:c}=i;
if(r)throw createEarlyExit(s,r,n);if(c.length>0&&isFatal(c[0]))throw errorOf(i);const a=convert(i);s.hasImplications&&applyImplications(
a,i.uses);try{applySources(a,n),checkRules(a)}catch(u){if(c.length===0||u instanceof SpecError)throw u}if(o?.(a),c.length>
0)throw errorOf(i,a.notices);return settle(a),a}function parseArgs(e,t,n={}){return run(e,compile(t),n).values}function tryParseArgs(e,t,n={}){
try{const o=run(e,compile(t),n);return{kind:"values",values:o.values,sources:sourcesOf(o),warnings:warningsOf(o)}}catch(o){
if(o instanceof ParseError)return{kind:"error",error:o};if(!(o instanceof EarlyExit))throw o;return{kind:"exit",reason:o.
reason,text:o.text}}}function parseArgsOrExit(e,t={}){return runOrExit(e,t).values}function runOrExit(e,t){const n=t.args??
programArgs(),o=compile(e);let i=[];try{const s=run(n,o,t,r=>i=warningsOf(r));return printWarnings(o,n,i,t),s}catch(s){return s instanceof
ParseError&&printWarnings(o,n,i,t),exitAfter(s,t,messagesOf(o))}}function isPlainName(e){return/^[\w.+-]+$/.test(e)}function quotePosixName(e){
return isPlainName(e)?e:`'${e.replaceAll("'","'\\''")}'`}function quoteForBash(e,t){if(!t)return e.replace(/[^\w%+,./:=@\u0080-\uffff-]/g,
"\\$&");const n=t.at(-1),o=t==="'"?e.replaceAll("'","'\\''"):t==='"'?e.replace(/[$`"\\]/g,"\\$&").replaceAll("!",'"\\!"'):
e.replace(/['\\]/g,"\\$&");return(o.startsWith(n)?n:"")+o+(o.endsWith(n)?n:"")}function quoteForDescribe(e,t){return e.replace(
/[:\\]/g,"\\$&")+(t&&`:${t.replaceAll("\\","\\\\")}`)}function quoteForFish(e){return isPlainName(e)?e:`'${e.replace(/['\\]/g,
"\\$&")}'`}function quoteForElvish(e){return`'${e.replaceAll("'","''")}'`}var NUSHELL_SPECIAL="[^\\w%+,./:=@-]|[.]{3}";function quoteForNushell(e){
return`"${e.replace(/["\\]/g,"\\$&")}"`}function unquoteNushell(e){const t=/^r(#+)'([^]*?)(?:'\1)?$/.exec(e);return t?t[2]:
e.replace(/(['`])([^]*?)(?:\1|$)|"((?:\\[^]|[^"\\])*)\\?"?/g,(n,o,i,s)=>i??s.replace(/\\([^])/g,(r,c)=>`
	\r`["ntr".indexOf(c)]??c))}function availabilityIn(e,t){const n=[...t.uses];t.count>0&&assignPositionals({...t,uses:n,faults:[]});
const o=givenByWords({...t,command:e,uses:n}),i=o.filter(u=>!!u&&!isOff(u)),s=excludedUses(i,{...e,groups:e.groups.map(u=>u.
lastWins?{...u,multiple:!0}:u)}),r=excludedUses(i,{...e,withRules:[],groups:e.groups.filter(({lastWins:u})=>u).map(u=>({
...u,conflicts:void 0}))}),c=({id:u})=>o[u]!==void 0&&!o[u]?.impliedBy;return{isUsed:c,wouldConflict:u=>{const l=[u],f=new Set;
for(const{target:d,off:p}of u.implied??[])c(d)||(p?f.add(o[d.id]):l.push(d));for(const d of l.flatMap(r))f.add(d);return f.
delete(void 0),l.flatMap(s).some(d=>!f.has(d)&&!f.has(d.impliedBy))}}}function excludedUses(e,t){const n={...t,exclusions:void 0},
o=groupBy(e.flatMap(i=>conflictsOf(n,i.argument).map(s=>({other:s,use:i}))),({other:i})=>i);return i=>o.get(i)?.map(({use:s})=>s)??
[]}function ownersOf(e,t){const n=[];let o=e.needed;for(const i of e.positionals){o-=requiredWordsOf(i);let s=wordCountFor(
i,t-n.length,o);for(;s-- >0;)n.push(i)}return n}function nextPositionals({command:e,count:t,mode:n}){const o=defaultChainOf(
e),i=o.at(-1);if(n==="after-dashes"&&i.passthrough)return[{positional:i.passthrough,command:i}];const s=t<e.room?e:o.slice(
1).find(({room:u})=>u>0);if(!s)return[];const r=s===e?t:0,c=Math.min(r+1+s.needed,s.room),a=new Map;for(let u=Math.max(r+
1,s.needed);u<=c;u++){const l=ownersOf(s,u)[r];a.has(l)||a.set(l,{positional:l,command:s,total:u})}return[...a.values()]}
function completionContext(e,{command:t,total:n}={command:e.command}){const o=new Map,i=(r,c)=>{o.has(r)||o.set(r,[]);for(const a of c)
o.get(r).push(a)};for(const r of e.uses){const c=textsOf(r);r.negated?o.set(r.argument.key,[]):(r!==e.open||c.length>0)&&
i(r.argument.key,c)}const s=ownersOf(e.command,t===e.command?n??e.count:e.count);return e.runs.flatMap(({start:r,end:c})=>e.
args.slice(r,c)).forEach((r,c)=>i(s[c].key,[r])),{command:t.path.join(" "),texts:Object.fromEntries(o)}}var TAB_STOP=8;function plainText(e){
return e.replace(new RegExp(ANSI_CODE,"g"),"").split("	").map(n=>echo(n,1/0)).reduce((n,o)=>n+" ".repeat(TAB_STOP-columns(
n)%TAB_STOP)+o)}function offerOf(e){return{entries:e,lead:""}}function menuLine(e){return e.map(({text:t})=>plainText(t.
replaceAll(`
`," "))).join(" ").replace(/\s+/g," ").trim()}function isUnfinished(e){return e.endsWith("=")||e.endsWith("/")}function inTypedCase(e,t){
if(!e.ignoreCase)return e;const n=e.entries.map(o=>{const i=o.value.slice(0,t.length);return o.kind==="value"&&i.toLowerCase()===
t.toLowerCase()?{...o,value:t+o.value.slice(t.length)}:o});return{...e,entries:n}}function mergeOffers(e){const t=new Map;
for(const r of e.flatMap(c=>c.entries))t.has(r.value)||t.set(r.value,r);const n=e.filter(({paths:r})=>r==="file"),o=n[0]??
e.find(({paths:r})=>r)??e.find(({entries:r,lead:c})=>c&&r.length>0),i=o?.lead??"",s=n.length>0&&n.every(({extensions:r})=>r?.
length);return{entries:[...t.values()].filter(({value:r})=>r.startsWith(i)),lead:i,paths:o?.paths,extensions:s?n.flatMap(
r=>r.extensions):void 0,ignoreCase:e.some(({ignoreCase:r})=>r)}}async function valueOffer(e,t,n,o,i){const{choices:s,complete:r,
delimiter:c,extensions:a,ignoreCase:u}=e;let l=c===void 0?n:n.split(c).at(-1);if(e.map&&typeof r!="function"){if(!l.includes(
"="))return offerOf([]);l=l.slice(l.indexOf("=")+1)}t+=n.slice(0,n.length-l.length);const f=e.hidden?[]:typeof r=="funct\
ion"?await runCompleter(r,l,i):declaredValues(e),d=g=>u?g.toLowerCase():g,p=isRecord(s)&&!e.secret?s:{};return{entries:f.
filter(([g])=>o==="shell"||d(g).startsWith(d(l))).map(([g,m=p[g]])=>({value:t+g,description:typeof m=="string"?menuLine(
descriptionBlocks(m,!0)):"",kind:"value"})),lead:t,paths:pathsFor(e),extensions:a,ignoreCase:u}}function declaredValues({
kind:e,allowed:t=[],secret:n}){return n?[]:(e==="boolean"?["true","false"]:t).map(i=>[`${i}`])}async function runCompleter(e,t,n){
try{return[...await e(t,n)].map(o=>typeof o=="object"&&"value"in o?[`${o.value}`,o.description]:[`${o}`])}catch{return[]}}
function pathsFor({complete:e,kind:t,allowed:n,secret:o}){return typeof e=="string"?e:t==="string"&&!e&&!n&&!o?"file":void 0}
async function offerFor(e,t,n){const o=compile(t);if(!checkWords(e))return offerOf([]);const i=matchSoFar(e.slice(0,-1),
o),[s]=i.faults;if(i.exit||isFatal(s)&&s.code==="unknown-command")return offerOf([]);const r={root:o,before:i,word:e.at(
-1)??"",filter:n};return mergeOffers(await Promise.all(offersAt(r)))}function offersAt(e){const{before:t,word:n,filter:o}=e,
{command:i,mode:s,open:r}=t;if(r){const{argument:c}=r,a=()=>valueOffer(c,"",n,o,completionContext(t)),u=c.hyphenValues||
i.gnu;if(u||textsOf(r).length<c.fewest)return u||isValueLike(i,n)?[a()]:[];if(!n.startsWith("-"))return[a()];if(isValueLike(
i,n))return[a(),optionOffer(e)]}if(t.help)return[offerOf(commandEntries(e))];if(s==="options"&&isDashed(n)){const c=attachedValueOffer(
e);if(c)return[c];if(!isValueLike(i,n))return[optionOffer(e)]}return plainWordOffers(e)}function plainWordOffers(e){const{
before:t,word:n,filter:o}=e,i=defaultChainOf(t.command).at(-1),{wouldConflict:s}=availabilityIn(i,t),r=nextPositionals(t),
c=r.filter(({positional:l})=>!s(l)).map(l=>valueOffer(l.positional,"",n,o,completionContext(t,l))),a=commandEntries(e),u=[
offerOf(a),...c];return t.mode==="options"&&(n==="-"||c.length+a.length===0)&&u.push(optionOffer(e)),r.length===0&&i.collects&&
!requiresCommand(i)&&u.push({entries:[],lead:"",paths:"file"}),u}function attachedValueOffer({root:e,before:t,word:n,filter:o}){
const{uses:i,command:s}=matchSoFar([...t.args,n],e),r=i.filter(({argument:p})=>p.role==="option").at(-1);if(r?.index!==t.
args.length)return;const{argument:c,negated:a}=r,u=!isLong(n)&&needsAttachedValue(c),l=r.text??(u?"":void 0);if(l===void 0)
return;if(a)return offerOf([]);const f=n.slice(0,n.length-l.length),d=completionContext(t,{command:s});return valueOffer(
c,f,l,o,d)}function needsAttachedValue({attached:e,fewest:t}){return!!e&&t>0}function pickName(e,{word:t,filter:n}){return e.
find(o=>o.startsWith(t))??(n==="shell"?e[0]:void 0)}function commandEntries(e){const{before:t}=e,{command:n}=t;return commandRows(
n).flatMap(({term:o,description:i})=>{const s=n.spec.commands[o]?.aliases??[],r=pickName([o,...s],e);return r===void 0||
!acceptsCommand(t,o)?[]:{value:r,description:menuLine(i),kind:"name"}})}function optionOffer(e){return offerOf(defaultChainOf(
e.before.command).flatMap(t=>optionEntries(t,e)))}function optionEntries(e,t){const{isUsed:n,wouldConflict:o}=availabilityIn(
e,t.before);return[...spellingsByOption(e.spellings)].flatMap(([s,r])=>{const c=isCollected(s)||s.kind==="count";if(s.hidden||
n(s)&&!c)return[];const a=optionForms(e,r,t.word).flatMap(l=>pickName(l,t)??[]);if(a.length===0||o(s))return[];const u=menuLine(
descriptionBlocks(descriptionOf(e,s),!0));return a.map(l=>({value:l,description:u,kind:"name"}))})}function optionForms(e,t,n){
const o=t.filter(({long:c})=>c),i=t.filter(({long:c})=>!c),s=o.filter(c=>n.startsWith("--no")?hasNegation(e.spellings,c):
showsNegation(e,c)),r=needsAttachedValue(t[0].option)?"=":"";return[i.map(c=>spell(c)+(e.gnu?"":r)),o.map(c=>spell(c)+r),
s.map(c=>spell(c,!0))]}var REQUEST="--__complete=2",START_MARK="__complete=2:start",END_MARK="__complete=2:end",SHELL_DEFAULT=[
"default"];function isPrintable(e){return![...e].some(isControl)}async function printableOffer(e,t,n){const o=await offerFor(
e,t,n);if(!isPrintable(o.lead))return{entries:[],lead:""};const i=o.entries.filter(({value:s})=>s&&isPrintable(s));return{
...o,entries:i}}function tagFor(e){return isUnfinished(e)?"part":"word"}function pathRecords({paths:e,extensions:t=[],lead:n},o){
return!e||!isPrintable(o)?[]:[...t.filter(isPrintable).map(i=>["extension",i]),["paths",e,n,o]]}function markedAnswer(e){
const t=e.map(n=>n.join("	"));return["",START_MARK,...t,END_MARK,""].join(`
`)}function startsExpansion({character:e,quoting:t}){return e==="$"&&(t===""||t==='"')}function splitLine(e,t=!1){const n=[];
let o=[],i=0,s="",r=0,c=!1,a=!1;const u=()=>o.map(g=>g.character).join(""),l=g=>{g>i&&(c||n.push(u()),c=!1),o=[],i=g+1};
for(let g=0;g<e.length;g++){const m=e[g],$=e[g+1]??"",v=substitutionEnd(e,g,s,t);if(v!==void 0){for(a=v>e.length;g<Math.
min(v,e.length);g++)o.push({character:e[g],at:g,quoting:"$("});g--}else if(s&&m===s.at(-1))s="";else if(m==="\\"&&isEscapable(
$,s,t)){if(g++,$===`
`&&i===g-1&&(i=g+1),$===`
`||$==="")continue;const w=s==="$'"||t&&!s?`
	\r`["ntr".indexOf($)]:void 0;o.push({character:w??$,at:g,quoting:"\\"})}else s?o.push({character:m,at:g,quoting:s}):m+$===
"$'"&&!t?(s="$'",r=++g+1):m==="'"||m==='"'?(s=m,r=g+1):m==="<"||m===">"?(/^(?:\d+|&)$/.test(e.slice(i,g))&&(i=g),l(g),c=
!0):` 	
`.includes(m)?l(g):o.push({character:m,at:g,quoting:""})}const f=u(),d=o[f.search(/\$\{?\w*$/)],p=a||!!d&&startsExpansion(
d),h=n.findIndex(g=>!/^\w+=/.test(g));return{words:[...n.slice(h+1),f],typed:o,wordStart:i,quote:s,quoteStart:r,redirected:c,
expanding:p}}function isEscapable(e,t,n){return t==="'"?n&&(e==="'"||e==="\\"):t!=='"'||(n?`$"\\
`:'$`"\\\n').includes(e)}function substitutionEnd(e,t,n,o){if(n.endsWith("'"))return;const i=e.slice(t,t+2);if(i[0]==="`"&&
!o)return e.indexOf("`",t+1)+1||1/0;if(!(i==="$("||!n&&(o?i[0]==="(":/^[<>]\(/.test(i))))return;const r=/\\[^]|'[^']*'|"[^"]*"|[()]/g;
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
`}function replacedStart(e,t){if(e.quote)return e.quoteStart;const n=e.typed.filter(({character:o,quoting:i})=>!i&&t.includes(
o)).at(-1);return n?"@$".includes(n.character)?n.at:n.at+1:e.wordStart}async function answerBash([e="",t=""],n){const o=splitLine(
e),{words:i,typed:s,quote:r}=o,c=replacedStart(o,t),a=e.slice(c);if(o.redirected||o.expanding||!isPrintable(a))return[SHELL_DEFAULT];
const u=await printableOffer(i,n,"prefix"),l=s.filter(({at:h})=>h<c).length,f=[["replaced",a,r.slice(-1)],...u.entries.map(
({value:h})=>[tagFor(h),quoteForBash(h.slice(l),r)])];if(!u.paths)return f;l===u.lead.length&&f.push(u.paths==="file"?SHELL_DEFAULT:
["dirnames"]);const d=s.slice(u.lead.length),p=d.map(h=>`\\'"$`.includes(h.character)&&!startsExpansion(h)?`\\${h.character}`:
h.character);return[...f,stemRecord(a,r==="'",d.length),...pathRecords(u,p.join(""))]}function stemRecord(e,t,n){const o=t?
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
return[...i.map(({value:r,description:c})=>{const a=c&&` (${c})`;return[tagFor(r),r,r.slice(s.length)+a]}),...pathRecords(
o,n.slice(s.length))]}function fishScript(e,t){const n=quoteForFish(e.replace(/[ "$'()*;<>?[\\\]{|}~#&]/g,"\\$&"));return`\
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
`}async function answerFish([e=""],t){const{words:n,redirected:o}=splitLine(e,!0);if(o)return[SHELL_DEFAULT];const i=await printableOffer(
n,t,"shell"),{entries:s,lead:r,paths:c,extensions:a}=i,u=n.at(-1).slice(r.length),l=/^([^:=]*=)?$/.test(r)&&!/[:=]/.test(
u);return[...s.map(({value:f,description:d})=>[tagFor(f),f,d]),...c==="file"&&!a&&l?[SHELL_DEFAULT]:pathRecords(i,u)]}function nushellScript(e,t){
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
`}function joinSpans(e){const t=[];let n=0;for(const o of e){const i=t.length-1,s=t[i]??"";n>0||o==="("&&s.endsWith("=")?
t[i]+=o:/^\$(env|nu)$/.test(s)?t[i]+=`.${o}`:t.push(o),/^([([{]\s*|\$["'])$/.test(o)&&n++,/^(\s*[)\]}]|["'])$/.test(o)&&
n--}return t}async function answerNushell(e,t){const n=joinSpans(e).map(unquoteNushell),o=await printableOffer(n,t,"pref\
ix"),{entries:i,lead:s,paths:r,extensions:c}=o,a=r?r==="file"&&!c&&!s:e.some(l=>/^[$(]/.test(l));if(i.length===0&&a)return[
SHELL_DEFAULT];const u=new RegExp(NUSHELL_SPECIAL);return[...i.map(({value:l,description:f})=>{const d=u.test(l)?quoteForNushell(
l):l;return[tagFor(l),d,f]}),...pathRecords(o,(n.at(-1)??"").slice(s.length))]}function unmarkedAnswer({entries:e,paths:t,
lead:n},o){return[t??"none",t?n:"",...e.map(o),""].join(`
`)}async function answerProtocol1([e,...t],n){if(e==="fish")return unmarkedAnswer(await printableOffer(t,n,"prefix"),({value:u,
description:l})=>u+(l&&`	${l}`));const[o="",i=""]=t,{words:s,redirected:r}=splitLine(o),c=r?{entries:[],lead:"",paths:"f\
ile"}:await printableOffer(s,n,"prefix");if(e==="zsh")return unmarkedAnswer(c,({value:u,description:l})=>(isUnfinished(u)?
"-":"+")+quoteForDescribe(u,l));const a=splitLine(o.slice(0,o.length-i.length));return unmarkedAnswer(c,({value:u})=>quoteForBash(
u.slice(a.typed.length),a.quote))}var MAX_PADDING=30;function zshScript(e,t){const n=quotePosixName(e);return`${isPlainName(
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
`}async function answerZsh([e="",t=""],n){const o=e+t,{words:i,typed:s,redirected:r}=splitLine(o);if(r)return[SHELL_DEFAULT];
const c=await printableOffer(i,n,"shell"),{lead:a,paths:u,extensions:l,ignoreCase:f}=c,d=i.at(-1),p=(s[a.length-1]?.at??
0)+1,g=[["skip",`${a?[...o.slice(e.length,p)].length:0}`],...f?[["ignore-case"]]:[],...zshCandidates(/[^ -~]/.test(d)?inTypedCase(
c,d):c)];return s.some(({quoting:m})=>m==="$(")||(u==="directory"&&g.push(["directories"]),u==="file"&&g.push(["files",filePattern(
l)])),g}function zshCandidates({entries:e,lead:t}){const n=e.filter(({kind:s})=>s==="value"),o=n.some(({description:s})=>s),
i=n.reduce((s,{value:r})=>Math.max(s,columns(r.slice(t.length))),0);return e.map(({value:s,description:r,kind:c})=>{const a=tagFor(
s),u=s.slice(t.length);if(c==="name")return[`name-${a}`,quoteForDescribe(u,r)];if(!o)return[a,u];const l=Math.max(Math.min(
i,MAX_PADDING)-columns(u),0),f=r&&`${" ".repeat(l)}  -- ${r}`;return[a,u,u+f]})}function filePattern(e){return e?`*(${e.
map(n=>n.replace(/[^\w.+-]/gu,"?")).join("|")})(-.)`:""}async function answerCompletion(e){await answerRequest(e,programArgs(),
{})}async function answerRequest(e,t,n){`${t[0]}`.startsWith("--__complete=")&&exitAfter(new EarlyExit("completion",await answerTo(
t,e)),n)}async function answerTo(e,t){const[n,o="",...i]=e;if(n==="--__complete=1")return await answerProtocol1(e.slice(
1),t);const s=new Map([["bash",answerBash],["zsh",answerZsh],["fish",answerFish],["nushell",answerNushell],["elvish",answerElvish]]).
get(o);return n!==REQUEST||!s?"":markedAnswer(await s(i,t))}function findHandler(e,t){const n=t.path.join(" ");return isRecord(
e)&&n in e&&(Object.hasOwn(e,n)||!(n in Object.prototype))?e[n]:t.parent||t.commandKeys?void 0:e}async function loadHandler(e,t){
const n=findHandler(e,t);if(typeof n=="function")return n.bind(e);const o=t.parent?`the command ${quote(t.path.join(" "))}`:
"the root command";if(n===void 0)throw new TypeError(`${o} has no handler`);if(!isRecord(n)||typeof n.load!="function")throw new TypeError(
`the handler of ${o} must be a function, or an object with a 'load' function`);const i=(await n.load())?.default;if(typeof i==
"function")return i;throw new TypeError(`the module loaded for ${o} must have a function as its default export`)}async function runProgram(e,t,n={}){
await answerRequest(e,n.args??programArgs(),n);const o=runOrExit(e,n),i=watchPrintedErrors();try{return await(await loadHandler(
t,o.command))(o.values,{sources:sourcesOf(o)})}catch(s){if(i(s))throw s;return exitAfter(s,n,messagesOf(o.command))}}function checkDeadEnds(e){
checkConditions(e),checkCommandsAreReachable(e),!(standaloneKeysOf(e).size>0)&&(checkConflicts(e),checkPassthroughs(e))}
function canHaveValue(e,t){if(e.role==="group"){const i=e.members.map(({key:s})=>s);return e.multiple?Array.isArray(t)&&
isEqual(t,i.filter(s=>t.includes(s))):t===void 0||i.includes(t)}const{default:n}=e;if(typeof n=="function")return!0;if(t===
void 0&&isCollected(e))return!1;if(isEqual(t,n))return!0;const o=kindOfConverter(e.type)??e.kind;return e.shape!=="exit"&&
!findResultProblem({...e,kind:o},t)}function checkConditions(e){const{withRules:t,parent:n}=e;for(const o of t.slice(n?.
withRules.length))for(const[i,s]of Object.entries(o.requiredIf??{})){const r=findNamed(e,i);if(canHaveValue(r,s))continue;
const a=r.role!=="group"&&r.secret||Object(s)===s?"the given value":typeof s=="string"?`the string ${quote(s)}`:String(s);
fail(placeOf(e,o),`its 'requiredIf' can never hold, because ${quote(i)} can never be ${a}`)}}function checkCommandsAreReachable(e){
const{positionals:t,stopEarly:n,spec:o}=e,i=t.find(({required:c,most:a})=>c&&(n||a===MAX_WORDS));if(!i)return;const s=Object.
keys(o.commands??{}).find(c=>c!==e.defaultCommand&&!standaloneKeysOf(e).has(c));if(s===void 0)return;const r=n?"the comm\
and has 'stopEarly'":"has no upper limit";fail(placeOf(e,i),`it is required and ${r}, so the command ${quote(s)} can nev\
er be named`)}function isAlwaysOn(e,t){const n=!!t.required&&!isExempt(e,t);return t.role==="group"?n||t.members.some(o=>isAlwaysOn(
e,o)):n&&!canBeOff(t)}function canBeOff(e){const{kind:t,negates:n}=e;return t==="count"?isInBounds(e,0):t==="boolean"||n}
function isUsefulWhenOff(e){return canBeOff(e)&&!!(e.required||e.default)}function checkConflicts(e){for(const t of[...e.
withRules,...e.groups]){for(const o of t.conflicts??[]){const i=findNamed(e,o);checkConflict(e,t,i,void 0),checkConflict(
e,i,t,void 0)}if(t.role!=="group"||t.multiple)continue;const n=t.members.find(o=>isAlwaysOn(e,o));if(n)for(const o of t.
members)checkConflict(e,n,o,t)}}function checkConflict(e,t,n,o){if(!isAlwaysOn(e,t))return;const i=new Set(argumentsOf(t)),
s=argumentsOf(n);if(s.some(a=>i.has(a)))return;const r=isAlwaysOn(e,n)?n:s.find(a=>ownerOf(e,a)===e&&!isUsefulWhenOff(a));
if(!r)return;const c=quote(t.key);o||fail(placeOf(e,r),`it can never be used, because it conflicts with ${c}, which is r\
equired`),fail(placeOf(e,o),`only one member may be on, and ${c} is required, so ${quote(r.key)} can never be used`)}function checkPassthroughs(e){
const{passthrough:t,arguments:n}=e,o=n.find(i=>i.passthrough&&i!==t&&isAlwaysOn(e,i)&&!i.variables&&!n.some(({implied:s})=>s?.
some(({target:r})=>r===i)));o&&fail(placeOf(e,t),`it takes the words after '--', so ${quote(o.key)}, the required 'passt\
hrough' of a command above, can never get them`)}function checkSpec(e){allCommandsOf(compile(e)).forEach(checkDeadEnds)}
function defineSpec(e){return e}function defineCommand(e){return e}function defineOptions(e){return e}function formatHelp(e,t={}){
const n=commandAt(e,t.command);return layOutHelp(n,!!t.summary,resolveLayout(t))}function formatUsage(e,t={}){const n=commandAt(
e,t.command),{usageLabel:o}=messagesOf(n);return layOutUsage(o,usageOf(n),resolveLayout(t))}function matchesOf(e){const{
argument:t,index:n,negated:o}=e,i=textsOf(e),{role:s,key:r}=t;return s==="option"?[{kind:s,key:r,index:n,texts:i,negated:o}]:
i.map((c,a)=>({kind:s,key:r,index:n+a,texts:[c],negated:o}))}function scanArgs(e,t){const n=match(e,compile(t)),{entries:o,
exit:i,faults:s,unknown:r,uses:c}=n;if(!i&&s.length>0)throw errorOf(n);const a=c.map(l=>l===i?[]:matchesOf(l));for(const{
command:l,index:f,usesBefore:d}of[...o].reverse()){const p=l.path.at(-1);a.splice(d,0,[{kind:"command",key:p,index:f,texts:[],
negated:!1}])}a.push(r.map(({kind:l,index:f,text:d})=>({kind:l,key:"unknown",index:f,texts:[d],negated:!1})));const u=a.
flat().sort((l,f)=>l.index-f.index);return i?[...u,...matchesOf(i)]:u}function classifyWord(e){return isDashed(e)?isLong(
e)?e===END_OF_OPTIONS?"dashes":"long":firstDigit(e)===void 0?"cluster":"number":"plain"}var ListWord=class{index;kind;taken=!1;#t;#e;#n=1;#o;constructor(e,t,n){
this.index=t,this.kind=n?"plain":classifyWord(e),this.#t=e;const o=e.indexOf("=",2);this.#e=o<0?e.length:o}get text(){return this.#o?
`-${this.names().map(t=>t.slice(1)).join("")}${this.#t.slice(this.#e)}`:this.#t}firstName(){if(!(this.kind==="plain"||this.
kind==="dashes"))return this.kind==="long"?this.#t.slice(0,this.#e):this.#i(this.#n)}names(){if(this.kind==="long")return[
this.firstName()];const e=[];for(let t=this.#n;t<this.#e;t=letterEnd(this.#t,t))this.#s(t)||e.push(this.#i(t));return e}findName(e){
if(this.kind!=="cluster")return e.find(o=>o===this.firstName());let t,n=this.#e;for(const o of e){const i=this.#r(o);i<n&&
([t,n]=[o,i])}return t}valueAfterEquals(e){const t=this.#e;return t===this.#t.length?void 0:this.kind==="long"||this.#r(
e)+e.length-1===t?this.#t.slice(t+1):void 0}removeName(e){if(e===this.#t){this.taken=!0;return}const t=this.#r(e);for((this.#o??=
new Map).set(e,t+1),this.kind="cluster";this.#n<this.#e&&this.#s(this.#n);)this.#n=letterEnd(this.#t,this.#n);this.taken=
this.#n===this.#e}#i(e){return`-${this.#t.slice(e,letterEnd(this.#t,e))}`}#s(e){return e<(this.#o?.get(this.#i(e))??0)}#r(e){
if(isLong(e))return this.#e;const t=this.#o?.get(e)??1,n=t<this.#e?this.#t.indexOf(e.slice(1),t):-1,o=n<0?this.#e:Math.min(
n,this.#e);return this.#o?.set(e,o),o}};function wordError(e,t,n,o){return new ParseError([{code:e,message:n,...o&&{tip:o},
index:t}])}function checkCommandLine(e){if(!checkWords(e)){const t=`too many arguments: the limit is ${MAX_WORDS}`;throw wordError(
"too-long",MAX_WORDS,t)}}function unknownOption(e,t){return wordError("unknown-option",e,`unknown option ${quote(t)}`)}function unexpectedArgument(e,t){
const n=`unexpected argument ${quote(t)}`;return wordError("unexpected-argument",e,n)}function missingValue(e,t){const n=t?
`${quote(t)} needs a value`:"a value is missing";return wordError("missing-value",e,n)}function unexpectedValue(e,t,n){const o=`${quote(
t)} takes no value, but got ${quote(n)}`;return wordError("unexpected-value",e,o)}function isOptionWord({kind:e}){return e===
"long"||e==="cluster"}function isFreeWord({kind:e}){return e==="plain"||e==="number"}function checkNames(e){for(const t of e){
const n=isDashed(t)&&letterEnd(t,1)===t.length;if(t===END_OF_OPTIONS||!(n||t.startsWith("--")))throw new TypeError(`${quote(
t)} is not an option name such as '-v' or '--verbose'`)}return e}function convertWord({index:e},t,n,o){try{return o?o(t):
t}catch(i){const s=`invalid value ${quote(t)}`+(n?` for ${quote(n)}`:"")+echoReason(i,t);throw new ParseError([{code:"in\
valid-value",message:s,index:e}],{cause:i})}}var ArgList=class{#t;#e=new Map;constructor(e){checkCommandLine(e);const t=e.
indexOf(END_OF_OPTIONS);this.#t=e.map((n,o)=>new ListWord(n,o,t>=0&&o>t))}get words(){return Array.from(this.#n(),({text:e})=>e)}has(...e){
return this.#r(e)!==void 0}hasAll(...e){return e.every(t=>this.has(t))}get(...e){const t=this.#c(e);if(t)return attachedValue(
t.text,t.firstName().length)??this.#a(t)?.text}after(e){const{words:t}=this,n=t.indexOf(e);return n<0?void 0:t.slice(n+1)}afterDashes(){
const e=this.#o("dashes",({kind:t})=>t==="dashes");return e&&Array.from(this.#n(e.index+1),({text:t})=>t)}startsWith(...e){
const t=this.#n(this.#s()?.index??this.#t.length);return e.every(n=>t.next().value?.text===n)}options(){return[...this.#n()].
filter(isOptionWord).flatMap(e=>e.names())}definitions(){const e=new Map;for(const{text:t}of[...this.#n()].filter(isOptionWord)){
const n=attachedValue(t,nameEnd(t));n!==void 0&&e.set(t.slice(0,nameEnd(t)),n)}return e}takeFlag(...e){const t=this.#r(e);
if(!t)return!1;const n=t.findName(e),o=t.valueAfterEquals(n);if(o!==void 0)throw unexpectedValue(t.index,n,o);return t.removeName(
n),this.#i(t),!0}takeValue(e,t){return this.#u(e,t,1)[0]}takeValues(e,t){return this.#u(e,t,1/0)}takeCommand(){const e=this.#s();
return e&&isFreeWord(e)?this.takeFree():void 0}takeFree(e){const t=this.#o("free",isFreeWord);if(t)return this.#l(n=>(n(
t),convertWord(t,t.text,void 0,e)))}finish(){const e=this.#o("option",isOptionWord);if(e)throw unknownOption(e.index,e.firstName());
return[...this.#n()].filter(isFreeWord).map(({text:t})=>t)}*#n(e=0){for(let t=e;t<this.#t.length;t++)this.#t[t].taken||(yield this.#t[t])}#o(e,t){
const n=this.#e.get(e)??{test:t,from:0};for(this.#e.set(e,n);n.from<this.#t.length;n.from++){const o=this.#t[n.from];if(!o.
taken&&t(o))return o}}#i(e){if(!e.taken)for(const t of this.#e.values())t.from>e.index&&t.test(e)&&(t.from=e.index)}#s(){
return this.#o("first",()=>!0)}#r(e){return this.#o(`flag ${JSON.stringify(checkNames(e))}`,t=>t.findName(e)!==void 0)}#c(e){
return this.#o(`value ${JSON.stringify(checkNames(e))}`,t=>e.includes(t.firstName()??""))}#a({index:e}){const t=this.#n(
e+1).next().value;return t?.kind==="dashes"?void 0:t}#l(e){const t=[];try{return e(n=>{n.taken=!0,t.push(n)})}catch(n){for(const o of t)
o.taken=!1,this.#i(o);throw n}}#u(e,t,n){const o=[e].flat();return this.#l(i=>{const s=[];for(let r;s.length<n&&(r=this.#c(
o));){const c=r.firstName(),a=attachedValue(r.text,c.length),u=a===void 0?this.#a(r):r;if(!u)throw missingValue(r.index,
c);i(r),i(u),s.push(convertWord(u,a??u.text,c,t))}return s})}};function spellToken({kind:e,text:t}){return(e==="long"?"-\
-":"-")+t}var Lexer=class{#t;#e=0;#n="between";#o=0;#i;#s=!1;constructor(e){checkCommandLine(e),this.#t=e}next(){if(this.#n===
"inside"){const t=this.#t[this.#e-1];if(!hasEquals(t,this.#o))return this.#r(t,this.#o);const n=this.#l();throw this.#n=
"between",n}if(this.#i=void 0,this.#e===this.#t.length)return;const e=this.#t[this.#e++];return this.#n==="after-dashes"||
!isDashed(e)?{kind:"value",text:e}:isLong(e)?e!==END_OF_OPTIONS?this.#c("long",e,2,nameEnd(e)):(this.#n="after-dashes",this.
next()):this.#r(e,1)}value(){const e=this.optionalValue();if(e!==void 0)return e;if(this.#e===this.#t.length)throw this.#a();
return this.#t[this.#e++]}optionalValue(){if(this.#n==="inside")return this.#n="between",attachedValue(this.#t[this.#e-1],
this.#o)}values(){const e=this.#t,t=this.#n==="inside",n=t?[this.value()]:[];if(t&&hasEquals(e[this.#e-1],this.#o))return n;
for(;this.#e<e.length&&(this.#n==="after-dashes"||!isDashed(e[this.#e]));)n.push(e[this.#e++]);if(n.length===0)throw this.#a();
return n}peek(){return this.#n==="inside"?void 0:this.#t[this.#e]}rest(){if(this.#n==="inside"){if(!this.#s)throw this.#s=
!0,this.#l();this.#n="between"}const e=this.#t.slice(this.#e);return this.#e=this.#t.length,e}unexpected(e){return e.kind===
"value"?unexpectedArgument(this.#e-1,e.text):unknownOption(this.#e-1,spellToken(e))}*[Symbol.iterator](){for(let e;e=this.
next();)yield e}#r(e,t){return this.#c("short",e,t,letterEnd(e,t))}#c(e,t,n,o){return this.#n=o<t.length?"inside":"betwe\
en",this.#o=o,this.#s=!1,this.#i={kind:e,text:t.slice(n,o)}}#a(){const e=this.#i&&spellToken(this.#i);return missingValue(
Math.max(this.#e-1,0),e)}#l(){const e=this.#e-1,t=attachedValue(this.#t[e],this.#o);return unexpectedValue(e,spellToken(
this.#i),t)}};function isConverted({kind:e}){return e==="converter"||e==="schema"}function numberTextOf({kind:e,type:t},n){
if(!(t===Number&&Number.isNaN(n)))return e!=="number"||Math.abs(n)<=Number.MAX_SAFE_INTEGER?Object.is(n,-0)?"-0":String(
n):Number.isFinite(n)?n.toExponential():void 0}function itemTextOf(e,t){if(!(findValueProblem(e,t)||t===void 0)&&!(t===null&&
e.default===null)&&!(t===!1&&e.negates&&isConverted(e)))try{if(e.format)return e.format(t);if(typeof t=="number")return numberTextOf(
e,t);const n=String(t);return(typeof t=="object"?n.includes("[object "):typeof t=="function"||typeof t=="symbol")?void 0:
n}catch{return}}function hasSameContents(e,t,n,o=8){if(Object.is(e,t))return!0;if(!(e instanceof Object&&t instanceof Object)||
e.constructor!==t.constructor)return!1;const[i,s]=[e,t].map(r=>r instanceof Set||r instanceof Map?[r.size,...r]:r instanceof
Date?[r.getTime()]:Object.entries(r).flat());return i.length+s.length===0?n||isEqual(e,t):o===0?n:i.length===s.length&&i.
every((r,c)=>hasSameContents(r,s[c],n,o-1))}function isSameItem(e,t,n){if(!isConverted(e))return e.kind==="number"?Object.
is(t,n):t===n;const o=itemTextOf(e,t);return o===void 0?hasSameContents(t,n,!1):o===itemTextOf(e,n)}function isSameValue(e,t,n){
if(isEqual(t,n))return!0;const[o,i]=[itemsOf(e,t),itemsOf(e,n)];return!o||o.length!==i?.length?!1:o.every((s,r)=>isSameItem(
e,s,i[r]))&&(!e.map||isEqual(Object.keys(t),Object.keys(n)))}function canStandFor(e,t,n){return isSameValue(e,t,n)&&(!isConverted(
e)||hasSameContents(itemsOf(e,t)??t,itemsOf(e,n)??n,!0))}var MISREAD="its words would be read as something else",BREAKS_A_RULE="\
the rules do not allow these values";function replaceCallbacks(e,t){if(typeof e.default=="function"&&(e.default=()=>t?.fallback),
!isConverted(e))return;const n=itemsOf(e,t?.value)??[],o=new Map(n.map(i=>[itemTextOf(e,i),i]));e.kind="converter",e.type=
i=>o.has(i)?o.get(i):Symbol()}function keyOfFault(e){return"wanted"in e?e.wanted.key:"uses"in e?e.uses[1].argument.key:"\
use"in e?e.use.argument.key:"command"}function createLineChecker(e,{command:t,given:n,wanted:o,unknown:i}){const s=compile(
{...e}),r=new Set;return c=>{const a=match(c,s);for(const h of a.command.arguments)r.has(h)||(replaceCallbacks(h,o.get(h.
key)),r.add(h));const u=convert(a);applyImplications(u,a.uses),checkRules(u),settle(u);const{values:l,faults:f}=u,d=[];for(const[
h,{argument:g,value:m,fallback:$}]of o){const v=Object.hasOwn(l,h)?l[h]:$;isSameValue(g,m,v)||d.push(h)}isEqual(a.unknown.
map(({text:h})=>h),i)||d.push("unknown"),(a.exit||!isEqual(a.command.path,t.path))&&d.push("command");const p=t.groups.map(
({key:h})=>h).filter(h=>Object.hasOwn(n,h)&&!isEqual(l[h],n[h])).concat(f.map(keyOfFault));return[...d.map(h=>[h,MISREAD]),
...p.map(h=>[h,BREAKS_A_RULE])]}}function joinItems([e="",...t],n){const o=[e];let i=e;for(const s of t){const r=(i+n).indexOf(
n)<i.length||isEqual(o,["-"])&&(s||t.length>1);o.push(r?s:o.pop()+n+s),i=s}return o}function divideWords(e,t,n){const{most:o,
delimiter:i}=t;if(t.fewest<=1&&(t.long||!e.gnu)||o===1)return n.map(l=>[l]);const r=t.hyphenValues||e.gnu,c=r&&o<MAX_WORDS?
o:t.fewest||1;if(i)return n.map(l=>[l,...Array(c-1).fill("")]);const a=[];for(const l of n)a.length>0&&(r||isValueLike(e,
l))?a.at(-1).push(l):a.push([l]);const u=[];for(const l of a)for(let f=Math.ceil(l.length/o)-1;f>=0;f--){const d=Math.max(
c,l.length-f*o);u.push(l.splice(0,d))}return u}function textUses(e,t,n){const{role:o,multiple:i,map:s,implicit:r,delimiter:c}=t,
a=s?Object.keys(n??{}):[],u=itemsOf(t,n)?.map((d,p)=>{if(s&&r!==void 0&&isEqual(d,r))return a[p];const h=itemTextOf(t,d);
return s&&h!==void 0?`${a[p]}=${h}`:h});if(!u?.every(d=>d!==void 0))return;const l=c?joinItems(u,c):u;return o==="option"&&
(i||s)&&l.length>0?divideWords(e,t,l):[l]}function bareUses(e,t,n){if(isEqual(n,t.implicit))return[[]];const o=[t.implicit].
flat(),i=t.multiple&&Array.isArray(n)?n:[],s=[[]];for(let c=0;c<i.length&&o.length>0;){const a=isEqual(i.slice(c,c+o.length),
o);a?s.push([]):s.at(-1).push(i[c]),c+=a?o.length:1}if(s.length===1)return textUses(e,t,n);const r=s.map(c=>c.length?textUses(
e,t,c):[]);if(!r.includes(void 0))return r.flatMap((c,a)=>a===0?c:[[],...c])}function readItem({type:e},t){const n=tryParseArgs(
[`--it=${t}`],{options:{it:{type:e}}});return n.kind==="values"?[n.values.it]:[]}function usesFor(e,t,n){const{kind:o,role:i,
implicit:s,attached:r,format:c,delimiter:a}=t,u=[];o==="boolean"&&n===!0&&u.push([[]]);const l=s!==void 0&&!t.map;l&&u.push(
bareUses(e,t,n));const f=p=>readItem(t,itemTextOf(t,p)).some(h=>typeof h==typeof p&&isSameItem(t,h,p)),d=itemsOf(t,s)??[
s];if(!l||!r&&d.every(f)){const p=textUses(e,t,n);u.push(p),p&&i==="positional"&&a&&u.push([["",...p[0]]])}return c&&!isConverted(
t)&&u.push(...usesFor(e,{...t,format:void 0},n)),u.filter(p=>p!==void 0)}function losingUses(e){const{allowed:t,min:n,max:o,
map:i,fewest:s,most:r}=e,c=`${t?.[0]??(isInBounds(e,1)?1:o??n)}`;return readItem(e,c).length===0?[]:[s,r<MAX_WORDS?r:s].
map(a=>[Array(a||1).fill(i?`key=${c}`:c)])}var MAX_CLUSTER=1e6;function wordsOfUse(e,t,n){const[o,...i]=n,s=t.filter(r=>!isLong(
r));return[...n.length===1?t.map(r=>[`${r}=${o}`]):[],...t.map(r=>[r,...n]),...s.map(r=>[r+o,...i])].find(r=>{const{uses:[
c],faults:a}=match(r,e);return c&&a.length===0&&isEqual(textsOf(c),n)})}function*formsOfOption(e,{argument:t,value:n,fallback:o},i){
const{spellings:s}=e,r=[...spellingsOf(s,findNamed(e,t.key))],c=r.find(f=>hasNegation(s,f));c&&isEqual(n,negatedValue(t))&&
(yield[spell(c,!0)]);const a=r.sort((f,d)=>+d.long-+f.long).map(f=>spell(f));for(const f of i){const d=f.map(p=>wordsOfUse(
e,a,p));d.includes(void 0)||(yield d.flat())}const u=r.find(f=>!f.long&&t.kind==="count"),l=u?Number(n)-Number(o??0):0;l>
0&&l<=MAX_CLUSTER&&(yield[`-${u.name.repeat(l)}`])}function formsOf(e,t,n){const{argument:o,value:i}=t,s=o.passthrough?[
END_OF_OPTIONS]:[],r=n?losingUses(o):[],c=e.flatMap(a=>{const u=[...usesFor(a,o,i),...r];return o.role==="option"?[...formsOfOption(
a,t,u)]:u.map(l=>[...s,...l.flat()])});return[...new Map(c.map(a=>[JSON.stringify(a),a])).values()]}function cannotWrite(e,t){
throw new RangeError(`${quote(e)} cannot be written: ${t}`)}function wantedOf(e,t){const n=createParse(e,[],[]),o=new Map;
for(const i of e.arguments){if(i.shape==="exit")continue;let s;try{s=defaultOf(n,i)}catch{}const{key:r}=i,c=Object.hasOwn(
t,r)?t[r]:s;i.map&&c instanceof Map&&cannotWrite(r,"it must be a plain object");const a=canStandFor(i,c,s);o.set(r,{argument:i,
fallback:s,value:c,isDefault:a})}for(const{argument:i,value:s,isDefault:r}of o.values()){const c=Object.hasOwn(t,i.key)&&
!r&&!isEqual(s,negatedValue(i));for(const{target:a,value:u}of i.implied??[]){const l=o.get(a.key);c&&!Object.hasOwn(t,a.
key)&&(l.value=u,l.isDefault=canStandFor(a,u,l.fallback)),canStandFor(a,l.value,u)&&(l.implied=c?"surely":l.implied??"po\
ssibly")}}return o}function targetOf(e,t){let n=commandAt(e);for(n.commandKeys&&(n=commandAt(e,`${t.command??""}`));n.defaultCommand!==
void 0;)n=childOf(n,n.defaultCommand);requiresCommand(n)&&cannotWrite("command","it is incomplete");for(const[i,s]of Object.
entries(t))s!==void 0&&!Object.hasOwn(n.blank,i)&&cannotWrite(i,"this command has no such key");const o=findNamed(n,"unk\
nown")?[]:t.unknown??[];return(!Array.isArray(o)||o.some(i=>typeof i!="string"))&&cannotWrite("unknown","it must be a li\
st of words"),{command:n,given:t,wanted:wantedOf(n,t),unknown:o}}function argumentPart(e,t,n){const{argument:o,isDefault:i,
implied:s}=t,{key:r}=o,{groups:c,withRules:a}=e.command,u=c.filter(v=>argumentsOf(v).includes(o)),l=a.filter(v=>v.requiredUnless?.
includes(r)),f=[...u,...l].map(v=>v.key);f.push(...Object.keys(o.implies??{})),s!=="surely"&&f.push(r);const d=i&&u.some(
v=>v.lastWins);let p;const h=()=>p??=formsOf(n,t,d),g=!i&&!s,m=!i&&s!=="surely"&&h().length>0;g&&!m&&cannotWrite(r,"no w\
ords give its value");const $=!g||o.once&&e.unknown.length>0;return{affects:f,forms:h,usual:m,optional:$}}function splitUnknown(e){
const t=Math.max(e.map(isDashed).lastIndexOf(!1)+1,1);return[e.slice(0,1),e.slice(1,t),e.slice(t)].filter(n=>n.length>0)}
function unknownPart(e,t){const n=t.flatMap(({spellings:s})=>s.all).filter(({long:s,option:r})=>!s&&r.most===0),o=[...new Set(
["-",...n.map(s=>spell(s))])].map(s=>e.map(r=>isDashed(r)?s+r.slice(1):r));return{affects:["unknown"],forms:()=>o,usual:!0,
optional:!1}}function partsOf(e){const{command:t,wanted:n,unknown:o}=e,i=ancestorsOf(t),s=i.filter(u=>u.collects).flatMap(
defaultChainOf),r=i.filter(({path:u})=>s.some(l=>isEqual(l.path,u))).pop(),c=[],a=[];for(const[u,l]of i.entries()){const{
parent:f,path:d,positionals:p}=l;if(f){const v=()=>[d.slice(-1)],y=f.defaultCommand===d.at(-1);c.push({affects:["command"],
forms:v,usual:!0,optional:y})}const h=i.slice(u).flatMap(defaultChainOf),g=[];for(const v of l.arguments.slice(f?.arguments.
length)){if(v.shape==="exit")continue;(v.role==="option"?c:v.passthrough?a:g).push(argumentPart(e,n.get(v.key),h))}const m=[
...p.map(({key:v})=>v),"unknown"],$=()=>[[END_OF_OPTIONS]];c.push({affects:m,forms:$,usual:!1,optional:!0},...g);for(const v of l===
r?splitUnknown(o):[])c.push(unknownPart(v,i.flatMap(defaultChainOf)))}return[...c,...a]}var MAX_TRIES=2e4;function*editsOf(e,t,n){
const o=[...e.keys()],i=o.filter(s=>e[s].affects.includes(n));for(const[s,r]of[i,i,o,o].entries())for(const c of r){const a=t.
filter(([f])=>f!==c),u=t.findIndex(([f])=>f===c);u>=0&&e[c].optional&&(yield a);const l=u>=0?u:a.filter(([f])=>f<c).length;
for(let f=0;f<=s%2*a.length;f++){const d=(l+f)%(a.length+1);for(const p of e[c].forms().keys())yield[...a.slice(0,d),[c,
p],...a.slice(d)]}}}function searchForLine(e,t){const n=f=>f.flatMap(([d,p])=>e[d].forms()[p]),o=f=>{const d=f.filter(([
p])=>!e[p].usual).map(p=>f.filter(h=>h!==p)).find(p=>t(n(p)).length===0);return d?o(d):f},i=e.flatMap((f,d)=>f.usual?[[d,
0]]:[]),c=[[{edits:[i,i.filter(([f])=>!e[f].optional)].values(),line:[],mismatches:1/0,detours:0}]],a=new Set,u=new Map;
let l;for(let f=0;f<MAX_TRIES;f+=.1){const d=c.find(x=>x?.length),p=d?.shift();if(!p)break;const{done:h,value:g}=p.edits.
next();if(h||d.push(p),h||a.has(`${g}`))continue;a.add(`${g}`);const m=n(g),$=t(m);if($.length===0)return n(o(g));(!l||$.
length<l.length)&&([l,f]=[$,0]);const v=Math.min(1+m.length/200,20);f+=l[0][1]===BREAKS_A_RULE?10*v:v;const y=$.map(([x])=>x),
w=(u.get(`${y}`)??0)+1;u.set(`${y}`,w);const k=g.length>p.line.length&&w===1?1:0,b=$.length,O=p.detours+(b<p.mismatches+
k?0:1),A=b+3*O+Math.round(Math.log2(w)),E=editsOf(e,g,y[0]);(c[A]??=[]).unshift({edits:E,line:g,mismatches:b,detours:O})}
cannotWrite(...l[0])}function toArgs(e,t){const n=targetOf(t,e);return searchForLine(partsOf(n),createLineChecker(t,n))}
async function complete(e,t){const{entries:n,paths:o}=await offerFor(e,t,"prefix"),i=n.map(({value:s,description:r})=>r?
{value:s,description:r}:{value:s});return o?{candidates:i,paths:o}:{candidates:i}}function describeSpec(e,t={}){return{format:1,
...describeCommand(commandAt(e,t.command))}}function withoutUndefined(e){const t=Object.entries(e).filter(([,n])=>n!==void 0);
return Object.fromEntries(t)}function toJson(e,t=[]){if(e===null||typeof e=="boolean")return e;if(typeof e=="string"||typeof e==
"bigint")return`${e}`;if(typeof e=="number")return Number.isFinite(e)?e+0:void 0;const n=Array.isArray(e);if(!(n||isPlainObject(
e))||t.includes(e))return;const o=(n?[...e.keys()]:Object.keys(e)).map(i=>{const s=Object.getOwnPropertyDescriptor(e,i)?.
value;return[i,toJson(s,[...t,e])]});if(!o.some(([,i])=>i===void 0))return n?o.map(([,i])=>i):Object.fromEntries(o)}function shownKeys(e,t=[]){
return t.filter(n=>isShown(findNamed(e,n)))}function publicValue(e,t){return(e.role==="group"?e.members.some(o=>!isShown(
o)&&[t].flat().includes(o.key)):e.secret)||!isShown(e)?void 0:toJson(t)}function describeConditions(e,{requiredIf:t}){const n=Object.
entries(t??{}).map(([o,i])=>[o,publicValue(findNamed(e,o),i)]);return t&&n.every(([,o])=>o!==void 0)?Object.fromEntries(
n):void 0}function describeArgument(e,t){const{secret:n,choices:o,allowed:i,complete:s,most:r,extensions:c}=t,[a,...u]=t.
variables??[],l=!isExempt(e,t),f=l?shownKeys(e,t.requiredUnless):[],d=isRecord(o)?o:void 0,p=h=>toJson(h);return withoutUndefined(
{type:t.kind,required:l&&!!t.required,default:n?void 0:toJson(t.default),computedDefault:typeof t.default=="function"||void 0,
defaultText:t.defaultText,choices:n?void 0:i?.map(h=>({value:toJson(h)??`${h}`,...d?.[h]?{description:d[h]}:{}})),ignoreCase:!!t.
ignoreCase,min:p(t.min),max:p(t.max),multiple:!!(t.multiple||t.passthrough),arity:[t.fewest+0,r===MAX_WORDS?null:r],delimiter:t.
delimiter,env:a,envAliases:u,secret:!!n,requires:shownKeys(e,t.requires),conflicts:shownKeys(e,t.conflicts),requiredUnless:f.
length>0?f:void 0,requiredIf:l?describeConditions(e,t):void 0,implies:Object.fromEntries((t.implied??[]).flatMap(({target:h,
value:g})=>{const m=publicValue(h,g);return m===void 0?[]:[[h.key,m]]})),description:descriptionOf(e,t)||void 0,valueName:r>
0?valueNameOf(e,t):void 0,heading:t.heading,deprecated:t.deprecated,complete:typeof s=="function"?"function":s,extensions:c&&
[...c]})}function describeOption(e,t){const n=spellingsOf(e.spellings,t),o=n.find(r=>!r.long),i=n.find(r=>r.long),s=n.filter(
r=>hasNegation(e.spellings,r));return withoutUndefined({short:o?.name,long:i?.name,aliases:n.filter(r=>r!==o&&r!==i).map(
r=>r.name),spellings:[...n.map(r=>spell(r)),...s.map(r=>spell(r,!0))],...describeArgument(e,t),negatable:s.length>0,map:!!t.
map,implicit:t.secret?void 0:toJson(t.implicit),attached:!!t.attached,hyphenValues:t.most>0&&(!!t.hyphenValues||e.gnu),global:!!t.
global,inherited:isInherited(e,t),builtIn:isBuiltIn(t)})}function describeOptions(e){const t=new Map;for(const n of spellingsByOption(
e.spellings).keys()){if(n.hidden)continue;let{key:o}=n;for(;t.has(o);)o=`--${o}`;t.set(o,describeOption(e,n))}return Object.
fromEntries(t)}function describeGroup(e,t){const{members:n,required:o,multiple:i,together:s,lastWins:r}=t;return{members:n.
filter(isShown).map(({key:c})=>c),required:o,multiple:i,together:s,lastWins:r,requires:shownKeys(e,t.requires),conflicts:shownKeys(
e,t.conflicts)}}function describeCommand(e){const{spec:t,path:n,parent:o}=e,i=shownCommands(e),s=e.arguments.slice(o?.arguments.
length).filter(c=>c.role==="positional"&&!c.hidden),r=e.groups.slice(o?.groups.length).filter(isShown);return withoutUndefined(
{name:n.at(-1)??programNameOf(e),command:n.join(" "),usage:usageOf(e),version:e.version,description:t.description,epilog:t.
epilog,examples:(t.examples??[]).map(({command:c,description:a})=>a?{command:c,description:a}:{command:c}),aliases:[...t.
aliases??[]],heading:t.heading,deprecated:t.deprecated,standalone:!!t.standalone,defaultCommand:i.find(c=>c===e.defaultCommand),
commandRequired:requiresCommand(e),stopEarly:e.stopEarly,unknown:t.unknown,repeats:e.refusesRepeats?"error":"last",syntax:e.
gnu?"gnu":void 0,help:e.builtInHelp,envPrefix:e.envPrefix,options:describeOptions(e),positionals:Object.fromEntries(s.map(
c=>[c.key,{...describeArgument(e,c),passthrough:!!c.passthrough}])),groups:Object.fromEntries(r.map(c=>[c.key,describeGroup(
e,c)])),commands:Object.fromEntries(i.map(c=>[c,describeCommand(childOf(e,c))]))})}function plainLines(e){return e.split(
/\r\n?|\n/).map(plainText)}function isListedAbove(e,{argument:t}){return e.parent!==void 0&&t?.role==="option"&&(isBuiltIn(
t)||isInherited(e,t))}function pagesOf(e){return allCommandsOf(compile(e)).filter(t=>!ancestorsOf(t).some(n=>n.parent&&n.
spec.hidden)).map(t=>({command:t,title:titleOf(t),usage:plainLines(usageOf(t)).map(n=>n.trim()).filter(Boolean),description:descriptionBlocks(
t.spec.description,!1),notes:bracketNotes([deprecationNote(t,t.spec.deprecated)]),sections:sectionsOf(t,!1).map(({heading:n,
rows:o})=>({heading:n,rows:o.filter(i=>!isListedAbove(t,i))})).filter(({rows:n})=>n.length>0),examples:t.spec.examples??
[],epilog:descriptionBlocks(t.spec.epilog,!1)}))}function pageNotesOf({command:e},{argument:t,notes:n}){return t?.global&&
e.commandKeys?[...n,...bracketNotes([messagesOf(e).globalNote])]:n}var ESCAPES={"\\":"\\e","-":"\\-","'":"\\(aq",'"':"\\(\
dq","`":"\\(ga","^":"\\(ha","~":"\\(ti"},LINE_LENGTH=76;function escapeMarkup(e){return plainText(e).replace(/[\\\-'"`^~]/g,
t=>ESCAPES[t])}function escapeRoff(e){return escapeMarkup(e).replace(/[^ -~]/gu,t=>`\\[u${t.codePointAt(0).toString(16).
toUpperCase().padStart(4,"0")}]`)}function guardLine(e){return e.replace(/^(?=\.|$)/,"\\&").replace(/[.!?][)\]]*$/,"$&\\&")}
function fillRoff(e){return fillLines(e,LINE_LENGTH,!1).map(guardLine)}function roffProse(e){return fillRoff(wordsOf(e).
map(escapeRoff))}function roffLiteral(e){return[".nf",...plainLines(e).map(n=>guardLine(escapeRoff(n.trimEnd()))),".fi"]}
function roffSyntax(e){return tokensOf(e).map((t,n)=>n%2===0?escapeRoff(t):`\\f${partOf(t)==="literal"?"B":"I"}${escapeRoff(
t)}\\fR`).join("")}function joinParagraphs(e,t=".PP"){return e.filter(n=>n.length>0).flatMap((n,o)=>o===0||/^\.(?:TP|IP|RS)/.
test(n[0])?n:[t,...n])}function roffBlocks(e){return e.map(({kind:t,marker:n,text:o})=>{if(t!=="item")return t==="prose"?
roffProse(o):roffLiteral(o);const i=n.search(/\S/),s=n.trim(),r=[`.IP "${escapeRoff(s)}" ${s.length+1}`,...roffProse(o)];
return i>0?[`.RS ${i}`,...r,".RE"]:r})}function roffRow(e,t){const{term:n,description:o,choices:i}=t,s=pageNotesOf(e,t).
join(" "),[r,...c]=o,a=r?.kind==="prose",u=o.length===(a?1:0),l=joinParagraphs([...roffBlocks(a?c:o),...i.map(([d,p])=>[
".TP",`\\fB${escapeRoff(showText(d))}\\fR`,...roffProse(p.replaceAll(`
`," "))]),u?[]:roffProse(s)]),f=a&&!l[0]?.match(/^\.(?:TP|IP|RS)/)?[".PP"]:[];return[".TP",guardLine(roffSyntax(n)),...roffProse(
`${a?r.text:""} ${u?s:""}`),...l.length>0?[".RS",...f,...l,".RE"]:[]]}function usageLines({usage:e}){return e.flatMap((t,n)=>[
...n>0?[".br"]:[],...fillRoff(wordsOf(roffSyntax(t)))])}function pageParts(e){const t=e.examples.flatMap(({command:n,description:o})=>[
...roffBlocks(descriptionBlocks(o,!1)),[".RS 4",".PP",...roffLiteral(n),".RE"]]);return[...e.sections.map(({heading:n,rows:o})=>[
n,o.flatMap(i=>roffRow(e,i))]),[messagesOf(e.command).examplesHeading,joinParagraphs(t)],[messagesOf(e.command).notesHeading,
joinParagraphs(roffBlocks(e.epilog))]]}function commandLines(e){return[`.SS "${escapeRoff(e.title)}"`,...joinParagraphs(
[usageLines(e),...roffBlocks(e.description),roffProse(e.notes.join(" ")),...pageParts(e).flatMap(([t,n])=>n.length>0?[[`\
\\fI${escapeRoff(t)}:\\fR`],n]:[])])]}function environmentLines(e){return e.flatMap(({command:t,title:n})=>t.withEnv.slice(
t.parent?.withEnv.length).filter(({hidden:o})=>!o).flatMap(o=>[".TP",o.variables.map(i=>`\\fB${escapeRoff(i)}\\fR`).join(
", "),...roffProse(messagesOf(t).variableDescription({name:labelOf(t,o),command:n}))]))}function buildDate(){const e=readSetting(
"SOURCE_DATE_EPOCH");if(!e)return new Date;if(/^\d{1,11}$/.test(e))return new Date(Number(e)*1e3);throw new RangeError(`\
SOURCE_DATE_EPOCH must be a number of seconds, not ${quote(e)}`)}function formatMan(e,t={}){const{section:n=1,date:o=buildDate()}=t;
if(!/^\w+$/.test(`${n}`))throw new RangeError(`${quote(`${n}`)} is not a section of the manual`);const i=typeof o=="stri\
ng"?o:o.toISOString().slice(0,10),s=pagesOf(e),[r,...c]=s,a=messagesOf(r.command),u=[r.title,e.version].filter(Boolean).
join(" "),l=descriptionBlocks(e.description,!0)[0]?.text.split(`
`)[0],f=pageParts(r),d=f.splice(-2),p=[[a.synopsisHeading,usageLines(r)],[a.descriptionHeading,joinParagraphs([...roffBlocks(
r.description),roffProse(r.notes.join(" "))])],...f,[a.referenceHeading,c.flatMap(commandLines)],[a.environmentHeading,environmentLines(
s)],...d],h=[`.SH "${escapeMarkup(a.nameHeading.toUpperCase())}"`,...fillRoff(wordsOf(`${r.title} - ${l?.replace(/\.$/,"")??
a.manualSummary}`).map(escapeMarkup))];return[.../[^ -~]/.test(h.join(""))?['.\\" -*- coding: UTF-8 -*-']:[],`.TH "${escapeRoff(
r.title.toUpperCase())}" "${n}" "${escapeRoff(i).replaceAll("\\-","-")}" "${escapeRoff(u)}"`,".nh",".ad l",...h,...p.flatMap(
([g,m])=>m.length>0?[`.SH "${escapeRoff(g.toUpperCase())}"`,...m]:[]),""].join(`
`)}function splitAtUrl(e){const t=/\b(?:(?:https?|ftp):\/\/|(?<![^(*_~])www\.(?=\w))[^\s<>"`\\]+/i.exec(e);if(!t)return[
e,"",""];const[n]=t,o=(c,a)=>n.split(a).length-n.split(c).length,i={")":o("(",")"),"]":o("[","]")};let s=n.length;for(let c;(c=
n[s-1])&&!(!".,:;!?'".includes(c)&&!(i[c]-- >0));s--);const{index:r}=t;return[e.slice(0,r),n.slice(0,s),e.slice(r+s)]}function escapeText(e){
return e.replace(/[\\`*[\]<>|&~#$]|(?<![a-z\d])_|_(?![a-z\d])/gi,"\\$&")}function linkTo(e){if(!/^www/i.test(e))return`<${e}\
>`;const t=escapeText(e);return t===e?e:`[${t}](<http://${t}>)`}function escapeWord(e){let t="";for(let n=plainText(e);n;){
const[o,i,s]=splitAtUrl(n);t+=escapeText(o)+(i&&linkTo(i)),n=s}return t}function escapeMarkdown(e){return wordsOf(e).map(
escapeWord).join(" ").replace(/^[-+=]/,"\\$&").replace(/^(\d+)([.)])(?= |$)/,"$1\\$2")}function fenceFor(e,t){const n=e.
match(/`+/g)??[];return"`".repeat(n.reduce((o,i)=>Math.max(o,i.length+1),t))}function codeSpan(e){const t=fenceFor(e,1),
n=t.length>1?" ":"";return t+n+plainText(e)+n+t}function codeBlock(e,t="text"){const n=fenceFor(e,3);return[n+t,...plainLines(
e),n]}function joinBlocks(e){return e.filter(t=>t.length>0).flatMap((t,n)=>n>0?["",...t]:t)}function blockLines(e){const t=[];
return e.flatMap(({kind:n,marker:o,text:i},s)=>{const r=s>0&&(n!=="item"||t.length===0)?[""]:[];if(n!=="item")return t.length=
0,[...r,...n==="prose"?[escapeMarkdown(i)]:codeBlock(i)];const c=o.search(/\S/);for(;t.length>0&&t.at(-1).written>=c;)t.
pop();const a=" ".repeat(t.at(-1)?.inner??0)+(/\d/.test(o)?`${o.trim()} `:"- ");return t.push({written:c,inner:a.length}),
[...r,a+escapeMarkdown(i)]})}function markdownRow(e,t){const{term:n,description:o,choices:i}=t,[s,...r]=o,c=s?.kind==="p\
rose",a=escapeMarkdown([c?s.text:"",...pageNotesOf(e,t)].join(" "));return hang("- ",joinBlocks([[codeSpan(n)+(a&&`: ${a}`)],
blockLines(c?r:o),i.map(([u,l])=>`- ${codeSpan(showText(u))}`+(l&&`: ${escapeMarkdown(l.replaceAll(`
`," "))}`))]))}function pageLines(e){const{command:t,title:n,usage:o,description:i,sections:s,examples:r}=e,c=t.parent?"\
##":"#",{version:a}=t.spec,u=messagesOf(t),l=f=>[`${c}# ${escapeMarkdown(f)}`];return joinBlocks([[`${c} ${escapeMarkdown(
n)}`],a?[escapeMarkdown(u.versionLine({version:a}))]:[],blockLines(i),e.notes.map(escapeMarkdown),codeBlock(o.join(`
`)),...s.flatMap(({heading:f,rows:d})=>[l(f),d.flatMap(p=>markdownRow(e,p))]),r.length>0?l(u.examplesHeading):[],...r.flatMap(
f=>[blockLines(descriptionBlocks(f.description,!1)),codeBlock(f.command,"sh")]),e.epilog.length>0?l(u.notesHeading):[],blockLines(
e.epilog)])}function formatMarkdown(e){return`${joinBlocks(pagesOf(e).map(pageLines)).join(`
`)}
`}function completionScript(e,t){if(!/^[^-=][^=]*$/.test(t)||!isPrintable(t))throw new RangeError(`${quote(t)} cannot be\
 the name of a command`);const n="_complete_"+t.replace(/[^a-z\d]/gi,o=>`_${o.charCodeAt(0).toString(16)}_`);if(e==="bas\
h")return bashScript(t,n);if(e==="zsh")return zshScript(t,n);if(e==="fish")return fishScript(t,n);if(e==="nushell")return nushellScript(
t,n);if(e==="elvish")return elvishScript(t,n);throw new RangeError(`no script for ${quote(`${e}`)}: use bash, zsh, fish,\
 nushell or elvish`)}
export { ArgList, EarlyExit, Lexer, ParseError, SpecError, answerCompletion, checkSpec, complete, completionScript, defineCommand, defineOptions, defineSpec, describeSpec, exitWith, formatError, formatHelp, formatMan, formatMarkdown, formatUsage, parseArgs, parseArgsOrExit, runProgram, scanArgs, toArgs, tryParseArgs, usageError };
