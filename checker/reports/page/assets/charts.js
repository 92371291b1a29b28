// Plots the charts that charts.py describes. Series differ in line or marker as well as in colour.
const CHART = { width: 330, height: 215, left: 56, right: 12, top: 8, bottom: 36 };

function axisOf(values, from, to) {
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const rough = (high - low || 1) / 6;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= rough);
  const first = Math.floor(low / step + 1e-9);
  const last = Math.max(Math.ceil(high / step - 1e-9), first + 1);
  return {
    ticks: range(first, last + 1).map((tick) => Number((tick * step).toPrecision(6))),
    at: (value) => (from + ((value / step - first) / (last - first)) * (to - from)).toFixed(1),
  };
}

function seriesMarkup(role, points) {
  const known = points.filter(Boolean);
  if (role === "fails") return `<path class="fails" d="${known.map((at) => `M${at}m-4-4l8 8m0-8l-8 8`).join("")}"/>`;
  const dots = (some) => `<path class="${role} dots" d="${some.map((at) => `M${at}h0`).join("")}"/>`;
  if (role === "holds") return dots(known);
  const path = points.map((at, place) => (at ? (points[place - 1] ? "L" : "M") + at : "")).join("");
  const alone = points.filter((at, place) => at && !points[place - 1] && !points[place + 1]);
  const stubs = alone.map((at) => `M${at}m-8 0h16`).join("");
  return `<path class="${role}" d="${path}${stubs}"/>${role === "demand" ? dots(known) : ""}`;
}

function chartMarkup([frame, remark, ...packed]) {
  const [title, across, up, roles, downwards] = pool[frame];
  const numbers = packed.map((number) => (pool[number] ? pool[number].split(" ").map(Number) : []));
  const series = roles
    .map(([role, label], place) => {
      const points = numbers[2 * place].map((x, at) => [x, numbers[2 * place + 1][at]]);
      return { role, label, points: points.map((point) => (point.every(Number.isFinite) ? point : null)) };
    })
    .filter(({ points }) => points.some(Boolean));
  const all = series.flatMap(({ points }) => points.filter(Boolean));
  const [left, right, top, bottom] = [CHART.left, CHART.width - CHART.right, CHART.top, CHART.height - CHART.bottom];
  const x = axisOf(all.map((point) => point[0]), left, right);
  const y = axisOf(all.map((point) => point[1]), ...(downwards ? [top, bottom] : [bottom, top]));
  const written = (tick) => String(tick).replace(".", document.documentElement.lang === "es" ? "," : ".");
  const rules = [...x.ticks.map((t) => `M${x.at(t)} ${top}V${bottom}`), ...y.ticks.map((t) => `M${left} ${y.at(t)}H${right}`)];
  const key = ({ role, label }) => {
    const sample = seriesMarkup(role, role === "holds" || role === "fails" ? ["11 6"] : ["2 6", "20 6"]);
    return `<span><svg width="22" height="12">${sample}</svg> ${escape(label.toLowerCase())}</span>`;
  };
  const placed = (points) => points.map((point) => point && `${x.at(point[0])} ${y.at(point[1])}`);
  return `<figure class="chart"><figcaption>${escape(title)}</figcaption>
    <svg role="img" aria-label="${escape(title)}" width="${CHART.width}" viewBox="0 0 ${CHART.width} ${CHART.height}">
      <path class="rule" d="${rules.join("")}"/>
      <path class="mark" d="M${x.at(0)} ${top}V${bottom}M${left} ${y.at(0)}H${right}"/>
      ${x.ticks.map((t) => `<text x="${x.at(t)}" y="${bottom + 14}">${written(t)}</text>`).join("")}
      ${y.ticks.map((t) => `<text class="end" x="${left - 5}" y="${y.at(t)}" dy="3">${written(t)}</text>`).join("")}
      <text x="${(left + right) / 2}" y="${CHART.height - 6}">${escape(across)}</text>
      <text transform="translate(10 ${(top + bottom) / 2})rotate(-90)">${escape(up.replace("[]", ""))}</text>
      ${series.map(({ role, points }) => seriesMarkup(role, placed(points))).join("")}
    </svg>
    <p class="key">${series.map(key).join("")}</p><p>${escape(pool[remark])}</p></figure>`;
}

function drawingMarkup([number, label]) {
  const [svg, title, ...legend] = pool[number];
  const caption = escape([pool[title], label].filter(Boolean).join(" · "));
  const lines = legend.map((line) => `<p>${escape(pool[line])}</p>`).join("");
  return `<figure class="drawing"><figcaption>${caption}</figcaption>${svg}${lines}</figure>`;
}
