// Panels as Plotly plots.

const BAR_ROOM = 85;

function axisLayout(axis, panel, theme) {
  const shown = panel.showsAxes && !panel.polar;
  return {
    type: axis.log ? 'log' : 'linear', range: axis.limits.map(end => onAxis(axis, end)),
    tickmode: 'array', tickvals: axis.ticks, ticktext: axis.texts, exponentformat: 'power',
    title: {text: panel.showsAxes && axis.labelled ? axis.label : '', font: {size: 13, color: theme.ink}},
    showticklabels: shown && axis.labelled, showline: shown, ticks: shown ? 'outside' : '', ticklen: 4,
    showgrid: panel.showsGrid && !panel.polar, zeroline: false,
    linecolor: theme.axis, tickcolor: theme.axis, gridcolor: theme.grid, tickfont: {size: 12, color: theme.quiet},
  };
}

function colourBar(scale, index, panel, theme) {
  const colorbar = {
    tickvals: scale.axis.places, ticktext: scale.axis.texts, thickness: 13, outlinewidth: 0, ticks: 'outside', ticklen: 4,
    tickcolor: theme.axis, tickfont: {size: 12, color: theme.quiet}, len: panel.box ? 0.62 : 1, ypad: 0,
    x: 1, xpad: 14 + BAR_ROOM * index, title: {text: scale.axis.label, side: 'right'},
  };
  const [x, y, z] = panel.axes.map(axis => [axis.limits[0]]);
  const marker = {color: [0], size: 1e-3, opacity: 0, ...mapping(scale), showscale: true, colorbar};
  return {type: panel.box ? 'scatter3d' : 'scatter', x, y, z, mode: 'markers', hoverinfo: 'skip', marker};
}

// Rings and spokes beneath the marks, a mask outside the rim above them, and the labels.
function polarGrid(panel, theme) {
  const {radius, ticks, texts, labelAngle} = panel.polar;
  const rim = panel.axes[0].limits[1];
  const at = (r, degrees) => [r * Math.cos(degrees * Math.PI / 180), r * Math.sin(degrees * Math.PI / 180)];
  const ring = r => [...Array.from({length: 181}, (_, k) => at(r, 2 * k)), [null, null]];
  const columns = points => [0, 1].map(k => points.map(point => point[k]));
  const line = (points, color) => {
    const [x, y] = columns(points);
    return {x, y, mode: 'lines', hoverinfo: 'skip', line: {color, width: 1}};
  };
  const words = ([x, y], text) => ({x, y, text, showarrow: false, font: {size: 12, color: theme.quiet}});
  const lines = [...radius.places.flatMap(share => ring(share * rim)), ...ticks.flatMap(a => [[0, 0], at(rim, a), [null, null]])];
  return {
    under: panel.showsGrid ? [line(lines, theme.grid)] : [],
    over: [area(...columns([...ring(rim), ...ring(50 * rim)]), theme.background, 1, false), line(ring(rim), theme.axis)],
    labels: !panel.showsAxes ? [] : [
      ...ticks.map((angle, k) => words(at(1.09 * rim, angle), texts[k])),
      ...radius.places.flatMap((share, k) => share > 0 ? [words(at(share * rim, labelAngle), radius.texts[k])] : []),
    ],
  };
}

function spaceLayout(panel, axes, annotations, theme, div) {
  const vector = values => ({x: values[0], y: values[1], z: values[2]});
  const wall = axis => ({...axis, visible: panel.showsAxes, showbackground: true, backgroundcolor: theme.pane, showspikes: false});
  // Plotly's orthographic view is two units high.
  const fit = 2.05 * Math.min(1, div.clientWidth / div.clientHeight) / Math.hypot(...panel.box.map(side => side / panel.zoom));
  return {
    xaxis: wall(axes[0]), yaxis: wall(axes[1]), zaxis: wall(axes[2]), annotations,
    aspectmode: 'manual', aspectratio: vector(panel.box.map(side => side * fit)),
    camera: {
      eye: vector(panel.eye.map(part => 2 * part)), projection: {type: 'orthographic'},
      up: vector(Math.abs(panel.eye[2]) > 0.999 ? panel.up : [0, 0, 1]),
    },
  };
}

function plot(div, panel, theme, joined) {
  const marks = panel.marks.map(decoded);
  const axes = panel.axes.map(axis => axisLayout(axis, panel, theme));
  const polar = panel.polar ? polarGrid(panel, theme) : {under: [], over: [], labels: []};
  const annotations = marks.filter(mark => mark.kind === 'Text').map(mark => annotation(mark, panel, theme));
  const data = [
    ...polar.under, ...marks.flatMap(mark => traces(mark, panel, theme)), ...polar.over,
    ...panel.scales.slice(0, panel.bars).map((scale, k) => colourBar(scale, k, panel, theme)),
  ];
  const layout = {
    paper_bgcolor: theme.background, plot_bgcolor: theme.background, showlegend: false, uirevision: 'kept',
    font: {family: 'Inter, system-ui, sans-serif', size: 13, color: theme.ink}, hovermode: 'closest',
    margin: {l: panel.box ? 0 : joined ? 70 : 40, r: 14 + BAR_ROOM * panel.bars, t: 8, b: panel.box ? 0 : 8},
  };
  if (panel.box) {
    layout.scene = spaceLayout(panel, axes, annotations, theme, div);
    // The user's camera stays, unless the scene moves its own.
    const seen = div._fullLayout?.scene?._scene;
    if (seen && String(div.panel.eye) === String(panel.eye)) {
      Object.assign(layout.scene, {camera: seen.getCamera(), aspectratio: seen.glplot.getAspectratio()});
    } else {
      layout.scene.uirevision = String(panel.eye);
    }
  } else {
    axes.forEach((axis, k) => {
      Object.assign(axis, {automargin: true, constrain: 'domain'}, div.ticking?.[k]);
      if (axis.title.text) axis.title.standoff = 8;
      else Object.assign(axis, {title: undefined, automargin: axis.showticklabels});
      axis.showgrid &&= !marks.some(mark => mark.pixels);
      axis.minor = {tickvals: panel.axes[k].minor, showgrid: axis.showgrid && panel.axes[k].log, gridcolor: theme.minor};
      if (panel.polar) axis.range = axis.range.map(end => 1.16 * end);
    });
    if (panel.ratio) {
      const [wide, high] = axes.map(axis => axis.range[1] - axis.range[0]);
      Object.assign(axes[1], {scaleanchor: 'x', scaleratio: panel.ratio * wide / high});
    }
    const images = marks.filter(mark => mark.pixels).map(mark => picture(mark, panel));
    Object.assign(layout, {xaxis: axes[0], yaxis: axes[1], annotations: [...annotations, ...polar.labels], images});
  }
  div.panel = panel;
  return Plotly.react(div, data, layout, {
    responsive: true, displaylogo: false, typesetMath: false, scrollZoom: true, doubleClick: 'reset',
    modeBarButtonsToRemove: ['select2d', 'lasso2d', 'autoScale2d'],
  });
}

// After a zoom, Plotly chooses the ticks of numeric axes, and the panels of a column follow.
function followZoom(div, column) {
  div.on('plotly_relayout', change => {
    if (div.panel.box || !Object.keys(change).some(key => /range\[/.test(key))) return;
    const numeric = axis => axis.texts.every(text => /^[−\d.×⁻⁰¹²³⁴-⁹]+$/.test(text));
    for (const other of column()) {
      other.ticking = other.panel.axes.map(axis => numeric(axis) ? {tickmode: 'auto'} : {});
      const [x, y] = other.ticking.map(ticking => ticking.tickmode ?? 'array');
      Plotly.relayout(other, {'xaxis.tickmode': x, 'yaxis.tickmode': y, 'xaxis.range': [...div.layout.xaxis.range]});
    }
  });
}
