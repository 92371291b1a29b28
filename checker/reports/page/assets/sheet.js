// A member's calculation sheet: the formulas of steps.py, filled in with one row's values.
const BINDS_AS_SUM = 5;
const BINDS_AS_POWER = 8;
const EQUALS = '<math><mo form="infix">=</mo></math>';

class Working {
  constructor(member, row) {
    Object.assign(this, blocks[member.block], data.chapters[member.chapter], { row, seen: new Set() });
  }

  branch(name) {
    return this.branches[pick(this.tracks[name][0], this.row)];
  }

  value(name) {
    const [value, { unit }] = [pick(this.tracks[name][1], this.row), this.quantities[name]];
    if (!unit || value === "?") return value;
    return unit === "°" ? value + unit : `${value}\u00a0${unit}`;
  }

  valueMarkup(name, binding = 0) {
    const [value, { unit }] = [this.value(name), this.quantities[name]];
    if (unit === null) return `<mtext>${escape(value)}</mtext>`;
    const fenced = (value.startsWith("-") && binding >= BINDS_AS_SUM) || (unit && binding > BINDS_AS_POWER);
    const written = escape(value.replace("-", "−"));
    return `<mn>${fenced ? `(${written})` : written}</mn>`;
  }

  filled(template, branch, withNumbers) {
    return pool[template].replace(/\{(\d+):(\w)\}/g, (_, slot, binding) => {
      const name = branch.needs[slot];
      return withNumbers && binding !== "s" ? this.valueMarkup(name, binding) : pool[this.quantities[name].symbol];
    });
  }

  // Each step after those that it needs, and none that this working has shown before.
  order(roots) {
    return roots.flatMap((name) => {
      if (this.seen.has(name)) return [];
      this.seen.add(name);
      const branch = this.branch(name);
      return [...this.order(branch.needs ?? []), ...(branch.idle ? [] : [name])];
    });
  }

  reason({ name, words, formula }, branch) {
    if (words !== undefined) return pool[words];
    if (name !== undefined) return escape(`${pool[this.quantities[name].title]}: ${this.value(name)}`);
    return `${this.filled(formula, branch, false)} (${this.filled(formula, branch, true)})`;
  }

  origin(field) {
    const [place, row, typed] = (this.cells[field] ?? []).map((column) => pick(column, this.row));
    return typed ? `${escape(place + (row || ""))} <q>${escape(typed)}</q>` : say("blank");
  }

  step(name, isRoot) {
    const [quantity, branch] = [this.quantities[name], this.branch(name)];
    const terms = quantity.opens === null ? [] : [`<math>${pool[quantity.opens]}</math>`];
    if (branch.formula) {
      const [template, takesNumbers] = branch.formula;
      terms.push(this.filled(template, branch, false));
      if (takesNumbers) terms.push(this.filled(template, branch, true));
    }
    terms.push(`<math class="result">${this.valueMarkup(name)}</math>`);
    const asides = [];
    if (branch.reasons) {
      const reasons = branch.reasons.map((reason) => this.reason(reason, branch)).join("; ");
      asides.push(`<p>${say(branch.undecided ? "depends_on" : "since")} ${reasons}</p>`);
    }
    if (branch.assumed) asides.push(`<p class="assumed">${escape(branch.assumed)}</p>`);
    if (branch.breach) {
      const [condition, message] = branch.breach;
      asides.push(`<p class="breach">${say("requires")} ${this.reason(condition, branch)}: ${escape(message)}</p>`);
    }
    const title = escape([quantity.part, pool[quantity.title]].filter(Boolean).join(" · "));
    const clause = quantity.clause ? ` <span class="aside">[${escape(quantity.clause)}]</span>` : "";
    const origin = branch.cell ? `<span class="origin">← ${this.origin(branch.cell)}</span>` : "";
    const equation = terms.map((term, place) => `<span class="term">${place ? EQUALS : ""}${term}</span>`).join("");
    return `<tr class="${isRoot ? "root" : branch.cell ? "input" : ""}"><th scope="row">${title}${clause}</th>
      <td><div class="equation">${equation}${origin}${asides.join("")}</div></td></tr>`;
  }

  markup(roots) {
    const names = this.order(roots);
    const [inputs, steps] = [true, false].map((wanted) => names.filter((name) => !!this.branch(name).cell === wanted));
    const rows = [...inputs, ...steps].map((name) => this.step(name, roots.includes(name)));
    return rows.length ? `<table class="steps">${rows.join("")}</table>` : "";
  }
}

function checkHeading(line) {
  const { citation, title } = line.clause;
  return `${badge(line.verdict)}<span class="citation">${escape(citation)}</span>
    <span class="title">${escape(title)}${caseOf(line)}${line.accepted ? ` <b class="accepted">${say("accepted")}</b>` : ""}</span>
    <span class="figures">${comparison(line) || `<span class="aside">${escape(line.note)}</span>`}</span><b class="ratio">${escape(line.utilisation)}</b>`;
}

function checkBody(member, line, working = new Working(member, line.row)) {
  const { id, evidence, advice, roots } = line.clause;
  const about = [escape(id), `${say("row")} ${line.sheetRow}`];
  if (advice) about.push(say("advice"));
  if (roots) about.push(`${say("evidence")}: ${escape(pool[evidence])}`);
  const steps = roots && member.chapter >= 0 ? working.markup(roots[Number(line.verdict !== NOT_APPLICABLE)]) : "";
  const ratio = line.utilisation && `${say("utilisation").toLowerCase()} ${escape(line.utilisation)}`;
  const outcome = [comparison(line), ratio, escape(line.note)].filter(Boolean).join(" · ");
  return `<p class="aside">${about.join(" · ")}</p>${steps}
    <p class="outcome">${badge(line.verdict)} ${outcome}</p>${acceptance(line)}`;
}

const derivedBody = (member, working = new Working(member, lineAt(member.governing).row)) =>
  working.markup(pool[member.derived]);

const worstLinesFirst = (member) => linesOf(member).sort((one, other) => other.verdict - one.verdict);

function sheetHead(member) {
  const { title, code, branches } = blocks[member.block];
  const figures = [...(member.drawings ?? []).map(drawingMarkup), ...(member.charts ?? []).map(chartMarkup)];
  return `<div class="sheet-head"><h2>${escape(member.label)} ${badge(member.verdict)}
      <span class="aside">${escape([title, code].filter(Boolean).join(" · "))}</span></h2>
    ${remedy(member)}${branches && member.chapter < 0 ? `<p class="caution">${say("no_working")}</p>` : ""}
    <div class="figures-row">${figures.join("")}</div></div>`;
}

// On the screen each check stands alone, and its working is filled in when it is opened.
function sheetMarkup(member) {
  const derived = `<details data-line="derived"><summary class="check"><span class="title">${say("derived")}</span>
    </summary><div></div></details>`;
  const checks = worstLinesFirst(member).map(
    (line) => `<details data-line="${line.index}"><summary class="check">${checkHeading(line)}</summary><div></div></details>`,
  );
  return sheetHead(member) + (member.derived === undefined ? "" : derived) + checks.join("");
}

function openCheck(member, details) {
  const [{ line }, body] = [details.dataset, details.lastElementChild];
  body.innerHTML ||= line === "derived" ? derivedBody(member) : checkBody(member, lineAt(Number(line)));
  details.open = true;
}

// In the memorandum only the findings are worked out, and a row's steps are not repeated.
function printedSheetMarkup(member) {
  const workings = {};
  const lines = worstLinesFirst(member);
  const findings = lines.filter((line) => line.verdict >= WARN);
  const checks = findings.map((line) => {
    workings[line.row] ??= new Working(member, line.row);
    return `<div class="check">${checkHeading(line)}</div><div class="body">${checkBody(member, line, workings[line.row])}</div>`;
  });
  const others = lines.length - findings.length;
  return `<article>${sheetHead(member)}${checks.join("")}
    ${others ? `<p class="aside">${say("others_hold", { n: others })}</p>` : ""}</article>`;
}
