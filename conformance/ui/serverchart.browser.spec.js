import {expectCalls} from '../support/calls.js';
import {difference} from '../support/spec.js';
import {itPassesAxe, useStage} from '../support/widgets.js';

const {ServerChart} = goog.ui;
const {ChartType, EncodingType} = ServerChart;
const newChart = (type = ChartType.LINE) => new ServerChart(type, 40, 30, null, '/chart');
const parameter = (chart, name) => chart.getUri().getParameterValue(name);

describe('goog.ui.ServerChart', () => {
  const stage = useStage();

  it('writes each setting into the address, and reads it back', () => {
    for (const [name, args, key, text, read] of [
      ['Type', ['p'], 'cht', 'p', 'p'],
      ['Size', [], 'chs', '300x150', ['300', '150']],
      ['GridParameter', ['1,2'], 'chg', '1,2', '1,2'],
      ['MarkerParameter', ['o'], 'chm', 'o', 'o'],
      ['MiscParameter', [3], 'chp', '3', '3'],
      ['GridX', [4], 'chg', '25,0', 4],
      ['GridY', [5], 'chg', '0,20', 5],
      ['TitleSize', [9], 'chts', '333333,9', 9],
      ['TitleColor', ['ff0000'], 'chts', 'ff0000,13.5', 'ff0000'],
      ['LegendPosition', ['t'], 'chdlp', 't', 't'],
      ['XLabels', [['a', 'b']], 'chl', 'a|b', ['a', 'b']],
      ['LeftLabels', [['a', 'b']], 'chly', 'b|a', ['b', 'a']],
      ['RightLabels', [['a', 'b']], 'chlr', 'b|a', ['b', 'a']],
      ['NumVisibleDataSets', [0], 'chd', 'e0:', 0],
      ['EncodingType', ['t'], 'chd', 't:', 't'],
      [
        'BackgroundFill',
        [[{color: 'f'}]],
        'chf',
        'bg,s,f',
        [{area: 'bg', effect: 's', color: 'f'}],
      ],
      ['BackgroundFill', [[{effect: 'lg', color: 'f'}]], 'chf', 'bg,lg,f', []],
      ['Title', ['a\nb&c'], 'chtt', 'a|b&c'],
      ['Legend', [['a', 'b']], 'chdl', 'a|b'],
      ['Margins', [1, 2, 3, 4], 'chma', '1,2,3,4'],
      ['BarSpaceWidths', [5, 0], 'chbh', '5,0'],
      ['AutomaticBarWidth', [1, 2], 'chbh', 'a,1,2'],
      ['DataScaling', [0, 9], 'chds', '0,9'],
      ['ParameterValue', ['sig', 'x'], 'sig', 'x'],
    ]) {
      const chart = newChart();
      chart[`set${name}`](...args);
      expect([parameter(chart, key), chart[`get${name}`]?.()])
        .withContext(name)
        .toEqual([text, read]);
      chart.removeParameter(key);
    }
  });

  it('sorts the kinds of chart', () => {
    const kinds = (test) =>
      Object.values(ChartType)
        .filter((type) => newChart(type)[`is${test}`]())
        .join();
    const expected = {
      BarChart: 'br,bhg,bhs,bvg,bvs',
      GroupedBarChart: 'bhg,bvg',
      StackedBarChart: 'br,bhs,bvs',
      HorizontalBarChart: 'br,bhg,bhs',
      VerticalBarChart: 'bvg,bvs',
      PieChart: 'pc,p,p3',
      LineChart: 'lr,lc,ls,lxy',
      Map: 't,tuss,twoc',
    };
    for (const [test, types] of Object.entries(expected)) expect(kinds(test)).toBe(types);
  });

  it('encodes the series on one scale, with gaps for what is missing or off it', () => {
    const chart = newChart();
    chart.addDataSet([0, 5, null], 'aa', 'A');
    chart.addDataSet([10, 20], 'bb', 'B');
    expect([chart.getMinValue(), chart.getMaxValue(), chart.getData(1)]).toEqual([0, 20, [10, 20]]);
    chart.setMaxValue(10);
    const encoded = [EncodingType.EXTENDED, EncodingType.SIMPLE, EncodingType.TEXT].map(
      (type) => (chart.setEncodingType(type), parameter(chart, 'chd')),
    );
    expect(encoded).toEqual(['e:AAf.__,..__', 's:Af_,9_', 't:0,5,_|10,_']);
    expect([parameter(chart, 'chco'), parameter(chart, 'chdl')]).toEqual(['aa,bb', 'A|B']);
    chart.clearDataSets();
    chart.addDataSet([], 'cc');
    expect(() => chart.addDataSet([], 'dd', 'D')).toThrowError(/Cannot start adding legends/);
  });

  it('falls back on the shorter encoding, and tells when even that is too long', () => {
    const chart = newChart();
    const heard = [];
    chart.listen(ServerChart.Event.URI_TOO_LONG, (event) => heard.push(event.uri));
    chart.addDataSet([1, 2, 3], 'aa');
    chart.setMinValue(0);
    chart.setUriLengthLimit(String(chart.getUri()).length);
    expect([parameter(chart, 'chd'), heard]).toEqual(['s:Up9', []]);
    chart.setUriLengthLimit(chart.getUriLengthLimit() - 3);
    expect([String(chart.getUri())]).toEqual(heard);
  });

  it('gives a Venn diagram of two circles an empty third', () => {
    const chart = newChart(ChartType.VENN);
    chart.setVennSeries([4, 3, 1], ['a', 'b'], ['c', 'd']);
    expect([chart.getData(), parameter(chart, 'chco')]).toEqual([[[4, 3, 0, 1]], 'c,d']);
    expect(() => newChart().setVennSeries([])).toThrowError(/Venn/);
  });

  it('numbers its axes, and lists their settings', () => {
    const chart = newChart();
    expect(['x', 'r'].map((side) => chart.addMultiAxis(side))).toEqual([0, 1]);
    chart.setMultiAxisLabelText(1, ['c']);
    chart.setMultiAxisLabelText(0, ['a', 'b']);
    chart.setMultiAxisLabelPosition(1, [5, 6]);
    chart.setMultiAxisRange(0, 1, 9, 2);
    chart.setMultiAxisLabelStyle(1, 'ff', undefined, 0, 'l');
    expect(['chxt', 'chxl', 'chxp', 'chxr', 'chxs'].map((key) => parameter(chart, key))).toEqual([
      'x,r',
      '0:|a|b|1:|c',
      '1,5,6',
      '0,1,9,2',
      '1,ff,,0,l',
    ]);
    expectCalls(chart, [
      ['getMultiAxisType', 1, 'r'],
      ['getMultiAxisLabelText', 0, ['a', 'b']],
      ['getMultiAxisLabelPosition', {1: [5, 6]}],
      ['getMultiAxisRange', 0, [1, 9, 2]],
      ['getMultiAxisLabelStyle', 0, undefined],
    ]);
  });

  it('makes or takes an image, and changes it on request', () => {
    const made = stage.render(newChart()).getElement();
    expect([made.className, made.getAttribute('width'), made.getAttribute('src')]).toEqual([
      'goog-serverchart-image',
      '40',
      '/chart?cht=lc&chs=40x30&chd=e%3A',
    ]);
    const chart = stage.decorate(newChart(), '<img>');
    chart.setUri(new goog.Uri('/other'));
    chart.updateChart();
    expect(chart.getElement().getAttribute('src')).toBe('/other?chd=e%3A');
  });

  difference(
    'shared-state',
    '`goog.ui.ServerChart` does not reverse the list that `setLeftLabels` or `setRightLabels` is given.',
    () => {
      const labels = ['low', 'high'];
      newChart().setLeftLabels(labels);
      return labels;
    },
    {original: ['high', 'low'], ours: ['low', 'high']},
  );

  itPassesAxe('gives the image an alternative text', () => stage.render(newChart()));
});
