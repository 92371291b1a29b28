// The member-by-clause grid and the list of failures, a page at a time.
const MEMBERS_ON_A_PAGE = 100;

const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const link = (member, text, line) =>
  `<a href="#member=${member.index}${line ? `&amp;line=${line.index}` : ""}">${escape(text)}</a>`;

function matching({ search = "", level = "*", kind = "*", verdict = "*", order }) {
  const words = folded(search).split(/\s+/);
  return (order === "worst" ? worstFirst : members).filter(
    (member) =>
      (level === "*" || member.level === level) &&
      (kind === "*" || blocks[member.block].title === kind) &&
      (verdict === "*" || (verdict === "unmet" ? member.verdict !== PASS : member.verdict === Number(verdict))) &&
      words.every((word) => (member.folded ??= folded(member.label)).includes(word)),
  );
}

// Gives the members on the page that the address asks for, and links to the pages beside it.
function paged(all, address) {
  const last = Math.max(Math.ceil(all.length / MEMBERS_ON_A_PAGE) - 1, 0);
  const page = Math.min(Math.max(Math.trunc(address.page) || 0, 0), last);
  const start = page * MEMBERS_ON_A_PAGE;
  const shown = all.slice(start, start + MEMBERS_ON_A_PAGE);
  const turn = (to, key) =>
    to < 0 || to > last ? "" : `<a class="button" href="#${escape(new URLSearchParams({ ...address, page: to }))}">${say(key)}</a>`;
  const count = say("range", { a: start + 1, b: start + shown.length, n: all.length });
  return [shown, `<p class="pager"><span>${count}</span>${turn(page - 1, "previous")}${turn(page + 1, "next")}</p>`];
}

function gridCell(member, line) {
  if (!line) return "<td></td>";
  const [sign, word] = data.verdicts[line.verdict];
  const text = line.verdict === PASS ? line.utilisation || sign : `${sign}${line.utilisation}${line.accepted ? "*" : ""}`;
  const tip = [line.clause.title, word, line.case, line.note].filter(Boolean).join(" · ");
  return `<td class="v${line.verdict}" title="${escape(tip)}">${link(member, text, line)}</td>`;
}

function gridTable(block, shown) {
  const rows = shown.map((member) => [member, new Map(linesOf(member).map((line) => [line.clause.id, line]))]);
  const own = new Map(clauses.filter((clause) => clause.block === block).map((clause) => [clause.id, clause]));
  const columns = [...own.values()].filter(({ id }) => rows.some(([, lines]) => lines.get(id)?.verdict));
  const headings = columns.map(
    ({ id, title, citation }) =>
      `<th class="turned" title="${escape(`${title} [${citation}] ${id}`)}"><div><span>${escape(title)}</span><small>${escape(citation)}</small></div></th>`,
  );
  const body = rows.map(
    ([member, lines]) => `<tr><th scope="row">${link(member, member.label)}</th><th>${badge(member.verdict)}</th>
      ${columns.map(({ id }) => gridCell(member, lines.get(id))).join("")}</tr>`,
  );
  return `<h3>${escape(blocks[block].title)} <span class="aside">${escape(blocks[block].code)}</span></h3>
    <div class="scroll"><table class="grid"><thead><tr><th>${say("member")}</th><th>${say("verdict")}</th>
    ${headings.join("")}</tr></thead><tbody>${body.join("")}</tbody></table></div>`;
}

function gridMarkup(address) {
  const [shown, pager] = paged(matching(address), address);
  if (!shown.length) return `<p>${say("no_match")}</p>`;
  const tables = [...new Set(shown.map((member) => member.block))].map((block) =>
    gridTable(block, shown.filter((member) => member.block === block)),
  );
  return pager + tables.join("") + (pager.includes("<a") ? pager : "");
}

function failureRows(member) {
  const lines = linesOf(member).filter((line) => line.verdict === FAIL);
  const advice = remedy(member) && `<tr><td></td><td colspan="3">${remedy(member)}</td></tr>`;
  const name = `<th scope="rowgroup" rowspan="${lines.length + Number(!!advice)}">${link(member, member.label)}
    <div class="aside">${escape(blocks[member.block].title)}</div></th>`;
  const rows = lines.map(
    (line, place) => `<tr>${place ? "" : name}<td>${escape(line.clause.citation)}</td>
      <td>${link(member, line.clause.title, line)}${caseOf(line)}
        ${line.note ? `<p class="aside">${escape(line.note)}</p>` : ""}${acceptance(line)}</td>
      <td class="figures">${comparison(line)}</td>
      <td class="figures"><span class="badge v${FAIL}">${escape(`${data.verdicts[FAIL][0]} ${line.utilisation}`)}</span></td></tr>`,
  );
  return `<tbody>${rows.join("")}${advice}</tbody>`;
}

// Without an address, the whole list.
function failuresMarkup(address) {
  const failing = worstFirst.filter((member) => member.verdict === FAIL);
  if (!failing.length) return "";
  const [shown, pager] = address && failing.length > MEMBERS_ON_A_PAGE ? paged(failing, address) : [failing, ""];
  const headings = ["member", "clause", "title"].map((key) => `<th>${say(key)}</th>`).join("");
  return `<h3>${escape(data.verdicts[FAIL][1])}</h3>${pager}<table><thead><tr>${headings}
    <th class="figures">${say("demand")} &gt; ${say("limit").toLowerCase()}</th><th class="figures">${say("utilisation")}</th>
    </tr></thead>${shown.map(failureRows).join("")}</table>${pager}`;
}
