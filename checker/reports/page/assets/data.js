// Reads the packed results (see packing.py). Nothing here or in the other scripts computes a verdict.
const data = JSON.parse(document.getElementById("data").textContent);
const { pool, labels, clauses, blocks } = data;
const [NOT_APPLICABLE, PASS, WARN, FAIL] = [0, 1, 2, 5];

const digitValues = Object.fromEntries([...data.digits].map((digit, value) => [digit, value]));

function pick([values, picks], row) {
  let number = 0;
  let width = 0;
  while (data.digits.length ** width < values.length) width++;
  for (let place = row * width; place < (row + 1) * width; place++) {
    number = number * data.digits.length + digitValues[picks[place]];
  }
  return values[number];
}

const range = (start, end) => Array.from({ length: end - start }, (_, step) => start + step);

const members = data.members.line.map((governing, index) => {
  const member = { index, governing, ...data.sheets[index] };
  for (const key of ["level", "name", "block", "verdict", "chapter"]) member[key] = pick(data.members[key], index);
  member.label = member.level ? `${member.level} / ${member.name}` : member.name;
  return member;
});
const worstFirst = data.members.worstFirst.map((index) => members[index]);

function lineAt(index) {
  const line = { index, accepted: data.accepted[index] };
  for (const key in data.lines) line[key] = pick(data.lines[key], index);
  line.clause = clauses[line.clause];
  return line;
}

const linesOf = (member) => range(data.members.starts[member.index], data.members.starts[member.index + 1]).map(lineAt);

// All text reaches the page through here; only markup that the program made does not.
const escape = (text) => String(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
const say = (key, values = {}) => escape(labels[key].replace(/\{(\w+)\}/g, (_, name) => values[name]));
const badge = (verdict) => `<span class="badge v${verdict}">${escape(data.verdicts[verdict].join(" "))}</span>`;

const caseOf = (line) =>
  line.case && line.verdict !== NOT_APPLICABLE ? ` <span class="aside">· ${escape(line.case)}</span>` : "";

function comparison(line) {
  if (!line.demand) return "";
  return escape(`${line.demand} ${line.verdict === PASS ? "≤" : ">"} ${line.limit} ${line.clause.unit}`);
}

function acceptance(line) {
  if (!line.accepted) return "";
  const [reviewer, reason, date] = line.accepted;
  const who = [reviewer, date].filter(Boolean).join(", ");
  return `<p class="accepted"><b>${say("accepted")}</b> (${escape(who)}): ${escape(reason)}</p>`;
}

function remedy(member) {
  if (member.remedy === undefined) return "";
  return `<p class="remedy"><b>${say("would_pass")}:</b> ${escape(pool[member.remedy])}</p>`;
}
