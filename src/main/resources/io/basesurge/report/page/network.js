// The parties as boxes, suppliers to the left of their buyers, and the sources as arrows.

const BOX = {width: 176, height: 66, across: 350, down: 92};

function network(block) {
  return figure(block, element('div', {class: 'network scroll'}, diagram(block.parties, block.links)));
}

/** A party is {name, tier, lines, alarm}; a link is {from, to, lines, fast}, by the parties' places. */
function diagram(parties, all) {
  const links = all.filter(link => link.from !== link.to);
  const tiers = [...new Set(parties.map(party => party.tier))].sort((a, b) => b - a);
  const columns = tiers.map(tier => parties.filter(party => party.tier === tier));
  const skips = link => tiers.indexOf(parties[link.to].tier) - tiers.indexOf(parties[link.from].tier) > 1;
  const margin = links.some(skips) ? 50 : 8;
  const rows = Math.max(...columns.map(column => column.length));
  const width = (tiers.length - 1) * BOX.across + BOX.width + 4;
  const height = (rows - 1) * BOX.down + BOX.height + 2 * margin + 24;
  const corner = party => {
    const column = tiers.indexOf(party.tier);
    const row = columns[column].indexOf(party) + (rows - columns[column].length) / 2;
    return {x: 2 + column * BOX.across, y: margin + 12 + row * BOX.down};
  };
  const arrows = links.map(link => {
    const twins = links.filter(other => other.from === link.from && other.to === link.to);
    const side = 2 * twins.indexOf(link) - (twins.length - 1);
    const fansOut = links.filter(other => other.from === link.from).length > links.filter(other => other.to === link.to).length;
    return arrow(link, corner(parties[link.from]), corner(parties[link.to]), side, skips(link), fansOut);
  });
  return shape('svg', {
    width, height, viewBox: `0 0 ${width} ${height}`, role: 'img', 'aria-label': 'The network',
    style: `max-width: 100%; min-width: ${Math.round(width * 0.62)}px`,
  }, shape('g', {'font-family': FONT, 'font-size': 12, fill: INK, 'text-anchor': 'middle'},
    ...arrows.map(each => each.line), ...parties.map(party => partyBox(party, corner(party))), ...arrows.map(each => each.label)));
}

function partyBox(party, {x, y}) {
  const text = (words, row, font) => shape('text',
    {x: x + BOX.width / 2, y: y + 20 + 18 * row, style: `font: ${font} ${FONT}`}, fitted(words, BOX.width - 10, font));
  return shape('g', {},
    shape('title', {}, [party.name, ...party.lines].join('\n')),
    shape('rect', {x, y, width: BOX.width, height: BOX.height, rx: 6, 'stroke-width': party.alarm ? 3 : 1,
      fill: party.alarm ? '#fbe7bf' : '#f1f6fa', stroke: party.alarm ? COLOURS[1] : '#566170'}),
    text(party.name, 0, 'bold 13px'), ...party.lines.map((line, row) => text(line, row + 1, '12px')));
}

/** Twin links bow apart, and one that skips a tier bows around it. */
function arrow(link, from, to, side, skips, fansOut) {
  const [x1, y1] = [from.x + BOX.width, from.y + BOX.height / 2 + 10 * side];
  const [x2, y2] = [to.x - 8, to.y + BOX.height / 2 + 10 * side + Math.sign(from.y - to.y) * 10];
  const bow = skips ? (side || (y1 < y2 ? -1 : 1)) * 80 : side * 18;
  const bend = (x2 - x1) * (skips ? 0.2 : 0.4);
  const along = (t, a, b, c, d) => (1 - t) ** 3 * a + 3 * (1 - t) ** 2 * t * b + 3 * (1 - t) * t * t * c + t ** 3 * d;
  const t = skips || y1 === y2 || side ? 0.5 : fansOut ? 0.6 : 0.42;
  const [x, y] = [along(t, x1, x1 + bend, x2 - bend, x2), along(t, y1, y1 + bow, y2 + bow, y2)];
  const colour = COLOURS[link.fast ? 1 : 0];
  const words = link.lines.map(line => fitted(line, 140));
  const wide = Math.max(...words.map(line => textWidth(line))) + 6;
  const top = y - 7.5 * words.length;
  return {
    line: shape('g', {},
      shape('path', {d: `M${x1} ${y1}C${x1 + bend} ${y1 + bow} ${x2 - bend} ${y2 + bow} ${x2} ${y2}`, fill: 'none',
        stroke: colour, 'stroke-width': 2, 'stroke-dasharray': link.fast ? '7 4' : 'none'}),
      shape('path', {d: `M${x2 - 2} ${y2 - 5}l10 5l-10 5z`, fill: colour})),
    label: shape('g', {},
      shape('title', {}, link.lines.join('\n')),
      shape('rect', {x: x - wide / 2, y: top, width: wide, height: 15 * words.length, fill: '#fff', opacity: 0.92}),
      ...words.map((line, row) => shape('text', {x, y: top + 11.5 + 15 * row}, line))),
  };
}
