// Every party as a cell, suppliers to the left of their buyers. A large echelon takes several columns.

const CELL = {width: 104, height: 24, across: 110, down: 29, gap: 80};
const MAP = {height: 620, head: 38, linksAtFirst: 1500, neighbours: 24};
// Darker is worse: a higher cost, or a lower share.
const SHADES = ['#fff7d1', '#fed98e', '#fe9929', '#cc4c02', '#6b2504'];
const NO_VALUE = '#e3e6eb';

function map(block) {
  const {parties, measures} = block;
  parties.forEach(party => { party.buyers = []; });
  parties.forEach((party, index) => party.suppliers.forEach(supplier => parties[supplier].buyers.push(index)));
  const links = parties.flatMap((party, index) => party.suppliers.map(supplier => [supplier, index]));
  const world = layOut(block);

  const cells = parties.map(({x, y}, index) => shape('rect',
    {x, y, width: CELL.width, height: CELL.height, rx: 3, 'data-party': index}, shape('title', {})));
  const names = parties.map(({x, y, name}) =>
    shape('text', {x: x + CELL.width / 2, y: y + 16}, fitted(name, CELL.width - 6)));
  const strokes = (stroke, opacity) => shape('path', {fill: 'none', stroke, 'stroke-opacity': opacity, 'vector-effect': 'non-scaling-stroke'});
  const [allLinks, ownLinks] = [strokes('#566170', Math.max(0.04, Math.min(0.6, 8 / Math.sqrt(links.length)))), strokes(COLOURS[0], 0.7)];
  const labels = shape('g', {'text-anchor': 'middle', 'text-rendering': 'geometricPrecision', 'pointer-events': 'none'}, ...names);
  const ring = shape('rect', {width: CELL.width, height: CELL.height, rx: 3, fill: 'none', stroke: COLOURS[0], 'stroke-width': 3,
    'vector-effect': 'non-scaling-stroke', 'pointer-events': 'none'});
  const scene = shape('g', {}, allLinks, ownLinks, shape('g', {stroke: '#8a8f98', 'stroke-width': 0.5}, ...cells), labels, ring);
  const heads = shape('g', {'text-anchor': 'middle', fill: INK});
  const svg = shape('svg', {tabindex: 0, role: 'img', 'aria-label': block.title},
    shape('g', {'font-family': FONT, 'font-size': 12}, scene, shape('rect', {width: '100%', height: MAP.head, fill: '#fff'}), heads));

  const view = viewport(svg, world, MAP.head, ({x, y, scale}) => {
    scene.setAttribute('transform', `translate(${x} ${y}) scale(${scale})`);
    labels.setAttribute('display', scale < 0.5 ? 'none' : 'inline');
    heads.replaceChildren(...block.echelons.flatMap((echelon, index) =>
      heading(echelon, index, x + scale * echelon.left, x + scale * echelon.right, svg.getAttribute('width'))));
  });

  const colouring = element('select', {}, ...measures.map(measure => element('option', {}, measure.name)));
  const search = element('input', {type: 'search', placeholder: 'Find a party or owner', 'aria-label': 'Find a party or owner'});
  const linked = element('input', {type: 'checkbox', ...(links.length <= MAP.linksAtFirst ? {checked: ''} : {})});
  const status = element('span', {class: 'soft', 'aria-live': 'polite'});
  const key = element('div', {class: 'controls soft key'});
  const detail = element('div', {class: 'detail'});
  let chosen = -1, found = [];

  function colour() {
    const measure = measures[colouring.selectedIndex];
    const {classOf, words} = classes(measure);
    const counts = SHADES.map(() => 0);
    measure.values.forEach((value, index) => {
      const shade = value === null ? -1 : classOf(value);
      if (shade >= 0) counts[shade]++;
      cells[index].setAttribute('fill', SHADES[shade] ?? NO_VALUE);
      cells[index].firstChild.textContent = `${parties[index].name}\n${measure.name}: ${measure.words[index]}`;
      names[index].setAttribute('fill', shade >= 3 ? '#fff' : INK);
    });
    const entry = (fill, text) => element('span', {}, element('i', {style: `background: ${fill}`}), text);
    key.replaceChildren(...words.map((text, shade) => entry(SHADES[shade], `${text} (${number(counts[shade])})`)).reverse(),
      measure.values.includes(null) ? entry(NO_VALUE, 'no demand') : '');
  }

  /** Fades all but the chosen party's ways up and down or, without one, all but what was found. */
  function show() {
    const party = parties[chosen];
    const lit = party ? new Set([...reach(parties, chosen, 'suppliers'), ...reach(parties, chosen, 'buyers')])
      : search.value.trim() ? new Set(found) : null;
    parties.forEach((each, index) => [cells[index], names[index]].forEach(node =>
      node.setAttribute('fill-opacity', !lit || lit.has(index) ? 1 : 0.18)));
    allLinks.setAttribute('d', linked.checked ? curves(parties, links) : '');
    ownLinks.setAttribute('d', curves(parties, links.filter(link => link.includes(chosen))));
    Object.entries({x: party?.x ?? 0, y: party?.y ?? 0, display: party ? 'inline' : 'none'}).forEach(pair => ring.setAttribute(...pair));
    detail.hidden = !party;
    if (party) detail.replaceChildren(...describe(party));
  }

  function describe(party) {
    const neighbours = (title, list) => list.length === 0 ? '' : element('p', {class: 'controls'}, title,
      ...list.toSorted((a, b) => measures[0].values[b] - measures[0].values[a]).slice(0, MAP.neighbours)
        .map(index => button(parties[index].name, () => go(index))),
      list.length > MAP.neighbours ? `and ${number(list.length - MAP.neighbours)} that cost less` : '');
    return [
      element('p', {}, element('strong', {}, party.name), `${party.owner === null ? '' : ', owned by ' + party.owner}: ${party.policy}`),
      element('dl', {}, ...measures.map(measure =>
        element('div', {}, element('dt', {class: 'soft'}, measure.name), element('dd', {}, measure.words[chosen])))),
      neighbours('Supplied by', party.suppliers), neighbours('Supplies', party.buyers),
    ];
  }

  function go(index) {
    chosen = index;
    view.centre({x: parties[index].x + CELL.width / 2, y: parties[index].y});
    show();
  }

  search.addEventListener('input', () => {
    const wanted = search.value.trim().toLowerCase();
    const exact = index => parties[index].name.toLowerCase() === wanted;
    found = [...parties.keys()].filter(index => wanted && [parties[index].name, parties[index].owner].some(text => text?.toLowerCase().includes(wanted)))
      .sort((a, b) => exact(b) - exact(a));
    status.textContent = !wanted ? '' : found.length > 1 ? `${number(found.length)} found; Enter goes to the next` : `${found.length || 'None'} found`;
    if (found.length === 1) return go(found[0]);
    chosen = -1;
    view.fit();
    show();
  });
  search.addEventListener('keydown', event => event.key === 'Enter' && found.length && go(cycle(found, found.indexOf(chosen) + 1)));
  svg.addEventListener('click', event => { chosen = Number(event.target.dataset.party ?? -1); show(); });
  colouring.addEventListener('change', colour);
  linked.addEventListener('change', show);

  const box = element('div', {class: 'chart map'}, svg);
  box.draw = (width = box.clientWidth) => {
    if (!width || String(width) === svg.getAttribute('width')) return;
    const needed = MAP.head + world.height * Math.min(1, width / world.width);
    svg.setAttribute('width', width);
    svg.setAttribute('height', Math.ceil(Math.min(MAP.height, Math.max(needed, Math.min(MAP.head + world.height, 360)))));
    view.fit();
  };
  colour();
  show();
  const caption = 'Goods move from left to right. Click a party for its figures and all that lies upstream and downstream of it. '
    + 'Drag to move; after a click, the wheel zooms. Percentages are shares of the cost of stock and shortage.';
  return figure({...block, caption}, element('div', {},
    element('div', {class: 'controls'}, element('label', {}, 'Colour by ', colouring), search,
      button('Zoom in', () => view.zoom(1.6)), button('Zoom out', () => view.zoom(1 / 1.6)), button('Show all', view.fit),
      element('label', {}, linked, ' All links'), status),
    box, key, detail));
}

/** Gives each party its corner and each echelon its edges, so that the whole is about twice as wide as high. */
function layOut({parties, echelons}) {
  const columns = (echelon, rows) => Math.ceil(echelon.parties.length / rows);
  const widthAt = rows => echelons.reduce((sum, echelon) => sum + columns(echelon, rows) * CELL.across + CELL.gap, 0);
  const most = echelons.reduce((size, echelon) => Math.max(size, echelon.parties.length), 0);
  let rows = Math.min(most, 20);
  while (rows < most && widthAt(rows) > 1.9 * rows * CELL.down) rows++;
  let right = widthAt(rows) - CELL.gap / 2;
  for (const echelon of echelons) {
    // Each party stands near the mean height of its buyers, which are already placed.
    const pull = new Map(echelon.parties.map(index =>
      [index, parties[index].buyers.reduce((sum, buyer) => sum + parties[buyer].y, 0) / (parties[index].buyers.length || 1)]));
    const wide = columns(echelon, rows);
    const above = (rows - Math.ceil(echelon.parties.length / wide)) / 2;
    Object.assign(echelon, {right, left: right - wide * CELL.across});
    echelon.parties.toSorted((a, b) => pull.get(a) - pull.get(b) || collator.compare(parties[a].name, parties[b].name))
      .forEach((index, place) => Object.assign(parties[index],
        {x: echelon.left + (place % wide) * CELL.across, y: 4 + (above + Math.floor(place / wide)) * CELL.down}));
    right = echelon.left - CELL.gap;
  }
  return {width: widthAt(rows), height: rows * CELL.down + 4};
}

/** As much of an echelon's heading as fits above the part of it that is in view. */
function heading(echelon, index, left, right, width) {
  const [from, to] = [Math.max(0, left), Math.min(width, right)];
  const line = (y, weight, ...choices) => shape('text', {x: (from + to) / 2, y, 'font-weight': weight},
    choices.find(text => textWidth(text, weight + ' 12px') <= to - from + 12) ?? '');
  const count = echelon.parties.length;
  return to <= from ? [] : [
    line(14, 'bold', `Echelon ${index + 1}`, `${index + 1}`),
    line(30, 'normal', `${number(count)} ${count > 1 ? 'parties' : 'party'}, ${echelon.share}`, echelon.share),
  ];
}

/** Five classes: of a share by fixed limits; of an amount by steps of about three, from the largest down. */
function classes({share, values}) {
  if (share) {
    const limits = [0.99, 0.95, 0.9, 0.8];
    return {
      classOf: value => limits.filter(limit => value < limit).length,
      words: ['0.99 or more', '0.95 to 0.99', '0.9 to 0.95', '0.8 to 0.9', 'below 0.8'],
    };
  }
  const largest = values.reduce((most, value) => Math.max(most, value), 0) || 1;
  const step = half => (half % 2 ? 3 : 1) * 10 ** Math.floor(half / 2);
  const limits = [3, 2, 1, 0].map(down => step(Math.floor(2 * Math.log10(largest / 1.5)) - down));
  return {
    classOf: value => limits.filter(limit => value >= limit).length,
    words: [`below ${number(limits[0])}`, ...limits.map((limit, at) => number(limit) + (at < 3 ? ` to ${number(limits[at + 1])}` : ' or more'))],
  };
}

/** A party, and all that can be reached from it through `suppliers` or through `buyers`. */
function reach(parties, start, way) {
  const reached = new Set([start]);
  reached.forEach(index => parties[index][way].forEach(next => reached.add(next)));
  return reached;
}

function curves(parties, links) {
  return links.map(([from, to]) => {
    const [x1, y1, x2, y2] = [parties[from].x + CELL.width, parties[from].y + CELL.height / 2, parties[to].x, parties[to].y + CELL.height / 2];
    return `M${x1} ${y1}C${x1 + CELL.gap / 2} ${y1} ${x2 - CELL.gap / 2} ${y2} ${x2} ${y2}`;
  }).join('');
}
