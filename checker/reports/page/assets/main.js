// Shows the view that the address names, and builds the memorandum just before it is printed.
const element = (id) => document.getElementById(id);
const filters = element("filters");
let lastFilters = {};

const currentAddress = () => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

function showGrid(address) {
  lastFilters = address;
  for (const control of filters.elements) {
    const value = address[control.name] ?? (control.name === "search" ? "" : "*");
    if (control.value !== value) control.value = value;
  }
  element("grid-tables").innerHTML = gridMarkup(address);
  document.querySelector('nav a[href^="#grid"]').href = `#${new URLSearchParams(address)}`;
}

function showMember(member, address) {
  const filtered = matching(lastFilters);
  const among = filtered.includes(member) ? filtered : members;
  const beside = (step, key) => {
    const other = among[among.indexOf(member) + step];
    return other ? `<a class="button" href="#member=${other.index}">${say(key)}: ${escape(other.label)}</a>` : "";
  };
  const view = element("member-view");
  view.innerHTML = `<p class="pager on-screen">${beside(-1, "previous")}${beside(1, "next")}<span></span>
    <button id="open-all">${say("open_all")}</button><button id="print-sheet">${say("print_sheet")}</button></p>
    ${sheetMarkup(member)}`;
  const checks = [...view.querySelectorAll("details")];
  for (const details of checks) details.ontoggle = () => details.open && openCheck(member, details);
  element("open-all").onclick = () => checks.forEach((details) => openCheck(member, details));
  element("print-sheet").onclick = () => print();
  const asked = checks.find((details) => details.dataset.line === address.line);
  if (asked) openCheck(member, asked);
  if (asked) asked.scrollIntoView();
  else scrollTo(0, 0);
}

function show() {
  const address = currentAddress();
  const member = address.member ? members[Number(address.member)] : undefined;
  const view = member ? "member" : (["grid", "basis"].find((name) => name in address) ?? "summary");
  document.body.dataset.view = view;
  for (const tab of document.querySelectorAll("nav a")) tab.classList.toggle("current", tab.hash.startsWith(`#${view}`));
  if (member) showMember(member, address);
  else if (view === "grid") showGrid(address);
  else element("failures").innerHTML = failuresMarkup(address);
}

function buildMemorandum() {
  if (document.body.dataset.view === "member") return;
  element("failures").innerHTML = failuresMarkup();
  const wanted = Number(element("printed-sheets").value);
  const printed = worstFirst.filter((member) => member.verdict !== PASS).slice(0, wanted);
  const opening = `<h1>${say("annex")}</h1>
    <p class="aside">${say("annex_holds", { a: printed.length, n: data.notPassing })} ${say("steps_once")}</p>`;
  element("annex").innerHTML = printed.length ? opening + printed.map(printedSheetMarkup).join("") : "";
}

for (const level of new Set(members.map((member) => member.level))) {
  filters.elements.level.add(new Option(level || labels.no_level, level));
}
for (const title of new Set(blocks.map((block) => block.title))) filters.elements.kind.add(new Option(title, title));
filters.onsubmit = (event) => event.preventDefault();
filters.oninput = () => {
  const address = { grid: "", ...Object.fromEntries(new FormData(filters)) };
  showGrid(address);
  location.replace(`#${new URLSearchParams(address)}`);
};
element("print").onclick = () => {
  if (document.body.dataset.view === "member") {
    location.hash = "summary";
    show();
  }
  print();
};
addEventListener("hashchange", show);
addEventListener("beforeprint", buildMemorandum);
addEventListener("afterprint", () => {
  element("annex").innerHTML = "";
  element("failures").innerHTML = failuresMarkup(document.body.dataset.view === "summary" ? currentAddress() : {});
});
show();
