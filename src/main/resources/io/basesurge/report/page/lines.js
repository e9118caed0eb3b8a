// A line chart. A point is [x, y] or [x, y, half-width, words, doubtful].

const extent = values => [Math.min, Math.max].map(pick => values.reduce((a, b) => pick(a, b), values[0] ?? 0));

/** The room for the labels of an axis over this range, whose steps are about a sixth of it. */
function labelWidth([low, high]) {
  const decimals = Math.max(0, -Math.floor(Math.log10((high - low || Math.abs(high) || 1) / 6)));
  return Math.max(...[low, high].map(end => textWidth(number(Math.round(end)) + '0'.repeat(Math.min(decimals, 9))))) + 8;
}

function lines(block) {
  const shades = block.shades ?? [];
  const xText = x => block.labels ? block.labels[x] ?? '' : number(x);
  const xs = block.series.flatMap(series => series.points.map(point => point[0]));
  const ys = block.series.flatMap(series => series.points.map(point => point[1])).filter(y => y !== null);
  const [least, most] = extent(xs);
  const whole = xs.every(Number.isInteger);
  const left = 44 + labelWidth(extent(block.zero ? [0, ...extent(ys)] : ys));
  const edge = block.dense ? 0 : (most - least || 1) * 0.03;

  const describe = hits => {
    const found = [hits].flat().filter(hit => hit.seriesIndex < block.series.length && hit.value[1] != null);
    if (!found.length) return [];
    const x = found[0].value[0];
    return [
      `${block.x}: ${xText(x)}`,
      ...found.filter(hit => hit.value[0] === x).map(hit => `${block.series[hit.seriesIndex].name}: ${hit.data.words ?? number(hit.value[1])}`),
      ...shades.filter(shade => shade.spans.some(([from, to]) => from <= x && x <= to)).map(shade => shade.name),
    ];
  };

  return chart(block, width => {
    const key = legend([...block.series, ...shades].map(each => each.name), width);
    shades.forEach((shade, i) => {
      const at = block.series.length + i;
      key.option.data[at] = {name: String(at), icon: 'rect', itemStyle: {opacity: 0.35}};
    });
    block.series.forEach((series, at) => {
      if (!hasMarkers(series, block)) key.option.data[at] = {name: String(at), itemStyle: {opacity: 0}};
    });
    const bottom = block.window ? 84 : 46;
    const marks = block.marks ?? [];
    return {
      boxHeight: key.room + (block.dense ? 200 : block.scatter ? 360 : 250) + bottom,
      legend: key.option,
      grid: {left, right: 28, top: key.room + 4, bottom},
      tooltip: tooltip(block.scatter ? 'item' : 'axis', describe),
      xAxis: valueAxis(fitted(block.x, width - left), 30, {
        min: least - edge, max: most + edge, minInterval: whole ? 1 : 0, splitLine: {show: false},
        splitNumber: Math.max(3, Math.floor(width / (block.labels || most > 9999 ? 130 : 65))),
        axisLabel: {formatter: xText, hideOverlap: true, margin: 11, color: INK, showMinLabel: false, showMaxLabel: false},
      }),
      yAxis: valueAxis(fitted(block.y, 300), left - 22, {
        scale: !block.zero, minInterval: ys.every(Number.isInteger) ? 1 : 0,
      }),
      dataZoom: block.window ? [{
        type: 'slider', startValue: block.window[0], endValue: block.window[1], minValueSpan: 5,
         bottom: 8, height: 24, showDetail: false, brushSelect: false,
      }] : [],
      series: [
        ...block.series.map((series, index) => lineSeries(series, index, block)),
        ...shades.map((shade, index) => shadeSeries(shade, block.series.length + index, index)),
        ...block.series.map(whiskerSeries),
        ...block.series.flatMap(bandSeries),
        markSeries(marks, block.zero, (least + most) / 2),
      ],
    };
  });
}

const hasMarkers = (series, block) => !block.dense || series.points.length === 1;

function lineSeries(series, index, block) {
  const color = cycle(COLOURS, series.colour);
  const marked = hasMarkers(series, block);
  const data = series.points.map(point => point.length === 2 ? point : {
    value: point.slice(0, 2), words: point[3],
    ...(point[4] && {itemStyle: {color: '#fff', borderColor: color, borderWidth: 1.5}}),
  });
  // Without a zlevel, ECharts 5.3.1 warns of the marker that it puts under the pointer.
  const common = {name: String(index), zlevel: 0, data, color, emphasis: {disabled: true}, symbolKeepAspect: true};
  if (series.form === 'dots') return {...common, type: 'scatter', symbol: cycle(MARKERS, index), symbolSize: 3.5};
  if (series.form === 'spot') {
    return {...common, type: 'scatter', symbol: cycle(MARKERS, index), symbolSize: 14, z: 5,
      itemStyle: {borderColor: INK, opacity: 0.9}};
  }
  return {
    ...common, type: 'line', step: series.form === 'steps' && 'end',
    symbol: marked ? cycle(MARKERS, series.colour) : 'none', symbolSize: series.points.length > 20 ? 5 : 8,
    lineStyle: {width: marked ? 2 : 1.4, type: cycle(DASHES, series.dash)},
  };
}

function whiskerSeries(series, index) {
  return {
    type: 'custom', name: String(index), silent: true, tooltip: {show: false}, encode: {x: 0, y: [1, 2]},
    data: series.points.filter(point => point[2] > 0).map(([x, y, half]) => [x, y - half, y + half]),
    renderItem: (item, api) => whisker(
      api.coord([api.value(0), api.value(1)]), api.coord([api.value(0), api.value(2)]), cycle(COLOURS, series.colour)),
  };
}

/** The area between a series' lows and highs, if it has them: a strip from each x to the next. */
function bandSeries({band, colour}, index) {
  return !band ? [] : [{
    type: 'custom', name: String(index), silent: true, tooltip: {show: false}, encode: {x: 0, y: [1, 2]}, data: band, z: 1,
    renderItem: ({dataIndex}, api) => {
      const [[x, low, high], [next, nextLow, nextHigh]] = [band[dataIndex], band[dataIndex + 1] ?? band[dataIndex]];
      const points = [[x, low], [next, nextLow], [next, nextHigh], [x, high]].map(point => api.coord(point));
      return {type: 'polygon', shape: {points}, style: {fill: cycle(COLOURS, colour), opacity: 0.18}};
    },
  }];
}

function shadeSeries(shade, index, place) {
  const color = shade.faint ? '#8a8f98' : cycle(['#e69f00', '#cc79a7', '#56b4e9', '#009e73'], place);
  return {
    type: 'line', name: String(index), data: [], color,
    markArea: {
      silent: true, itemStyle: {color, opacity: shade.faint ? 0.13 : 0.25, borderColor: color, borderWidth: 1},
      data: shade.spans.map(([from, to]) => [{xAxis: from - 0.5}, {xAxis: to + 0.5}]),
    },
  };
}

/** Upright lines with their words, each on the side with more room; and a line at zero. */
function markSeries(marks, zero, middle) {
  const upright = marks.map(([x, words], row) => ({
    xAxis: x,
    label: {
      formatter: () => fitted(words, 230), position: 'end', align: x > middle ? 'right' : 'left',
      offset: [x > middle ? -4 : 4, 20 + 17 * row], color: INK, backgroundColor: '#ffffffd0', padding: 1,
    },
  }));
  const level = {yAxis: 0, label: {show: false}, lineStyle: {type: 'solid', color: '#8a8f98'}};
  return {
    type: 'line', name: 'marks', data: [],
    markLine: {silent: true, symbol: 'none', lineStyle: {color: INK, type: [3, 3]}, data: zero ? [...upright, level] : upright},
  };
}
