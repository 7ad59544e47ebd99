import animator from '../../src/kits/modules/animator.js';
import ArrayList from '../../src/kits/modules/array-list.js';
import curves from '../../src/kits/modules/curves.js';
import display from '../../src/kits/modules/display.js';
import emitter from '../../src/kits/modules/emitter.js';
import HashMap from '../../src/kits/modules/hash-map.js';
import hilog from '../../src/kits/modules/hilog.js';
import hiTraceMeter from '../../src/kits/modules/hi-trace-meter.js';
import i18n from '../../src/kits/modules/i18n.js';
import LinkedList from '../../src/kits/modules/linked-list.js';
import matrix4 from '../../src/kits/modules/matrix4.js';
import measure from '../../src/kits/modules/measure.js';
import mediaquery from '../../src/kits/modules/mediaquery.js';
import node from '../../src/kits/modules/node.js';
import Queue from '../../src/kits/modules/queue.js';
import taskpool from '../../src/kits/modules/taskpool.js';
import TreeSet from '../../src/kits/modules/tree-set.js';
import util from '../../src/kits/modules/util.js';
import window from '../../src/kits/modules/window.js';
import { afterEach, expect, test, vi } from 'vitest';
import { Curve } from '../../catalogue/enums.js';
import { canIUse, getContext, lpx2px, px2fp, px2vp, vp2px } from '../../src/kits/globals.js';
import { settled } from '../../src/kits/pending.js';
import { setSystem } from '../../src/state/system.js';
import { codeOf, freshRuntime } from '../storage/support.js';

const reports = freshRuntime();
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test('hilog hides what is not public', () => {
  const info = vi.spyOn(console, 'info').mockImplementation(() => {});
  hilog.info(0, 'Tag', '%{public}s %s %{private}d %{public}d%% %{public}s', 'a', 'b', 1, 2);
  hilog.info(0, 'Tag', '%{public}s, %{public}s', ['c', 'd']);
  expect(info.mock.calls).toEqual([['Tag: a <private> <private> 2% %{public}s'], ['Tag: c, d']]);
});

test('a trace becomes a performance measure', () => {
  hiTraceMeter.startTrace('load', 1);
  hiTraceMeter.finishTrace('load', 2);
  hiTraceMeter.finishTrace('load', 1);
  expect(performance.getEntriesByName('load')).toHaveLength(1);
});

test('emitter delivers after the caller, and past a listener that throws', async () => {
  const seen = [];
  emitter.on({ eventId: 1 }, () => JSON.parse(''));
  emitter.once({ eventId: 1 }, ({ data }) => seen.push(data));
  emitter.emit({ eventId: 1 }, { data: 'first' });
  emitter.emit({ eventId: 1 }, { priority: 0 }, { data: 'second' });
  expect(seen).toEqual([]);
  await settled();
  expect([seen, reports.faults.length, emitter.getListenerCount(1)]).toEqual([['first'], 2, 1]);
  emitter.off(1);
  expect(emitter.getListenerCount(1)).toBe(0);
});

test('eventHub delivers at once', () => {
  const listener = vi.fn();
  getContext().eventHub.on('e', listener);
  getContext().eventHub.emit('e', 1, 2);
  getContext().eventHub.off('e', listener);
  getContext().eventHub.emit('e', 3);
  expect(listener.mock.calls).toEqual([[1, 2]]);
});

test('units, the display and the window agree, and follow the size', async () => {
  const main = await window.getLastWindow(getContext());
  const sizes = [];
  main.on('windowSizeChange', (size) => sizes.push(size));
  await main.setWindowLayoutFullScreen(true);
  setSystem({ width: 800, height: 400, fontScale: 2 });
  expect([px2vp(display.getDefaultDisplaySync().width), lpx2px(360), px2fp(12)]).toEqual([800, vp2px(400), 2]);
  expect(sizes).toEqual([{ width: 2400, height: 1200 }]);
  expect(main.getWindowProperties()).toMatchObject({ windowRect: sizes[0], isLayoutFullScreen: true });
});

test.each([
  ['(320vp <= width < 600vp)', true],
  ['(600vp<=width)', false],
  ['screen and (min-width: 360vp) and (max-height: 2340)', true],
  ['(width > 360vp)', false],
  ['(orientation: landscape) or (dark-mode: false)', true],
  ['not screen and (device-type: phone)', false],
  ['(nonsense)', false],
])('the media query %s is %s', (query, matches) => {
  expect(mediaquery.matchMediaSync(query).matches).toBe(matches);
});

test('a media listener hears the present state, then changes', async () => {
  const listener = mediaquery.matchMediaSync('(orientation: landscape)');
  const seen = [];
  listener.on('change', ({ matches }) => seen.push(matches));
  await settled();
  setSystem({ width: 370 });
  setSystem({ width: 900 });
  listener.off('change');
  setSystem({ width: 300 });
  expect(seen).toEqual([false, true]);
});

test('curves', () => {
  expect(curves.initCurve(Curve.EaseInOut).interpolate(0.5)).toBeCloseTo(0.5);
  expect(curves.initCurve(Curve.Ease).interpolate(0.5)).toBeCloseTo(0.8024, 3);
  expect([curves.stepsCurve(4, true).interpolate(0.3), curves.stepsCurve(4, false).interpolate(0.3)]).toEqual([
    0.25, 0.5,
  ]);
  const peak = (curve) => Math.max(...Array.from({ length: 100 }, (_, index) => curve.interpolate(index / 100)));
  expect(peak(curves.springMotion(0.5, 0.3))).toBeCloseTo(1.372, 2);
  expect(peak(curves.springMotion(0.5, 2))).toBeCloseTo(0.999, 2);
});

test('matrix4 applies its steps in order, and inverts', () => {
  const matrix = matrix4.identity().translate({ x: 10 }).rotate({ z: 1, angle: 90 }).scale({ y: 2 });
  const near = (point) => point.map((value) => expect.closeTo(value));
  expect(matrix.transformPoint([1, 0])).toEqual(near([0, 22]));
  expect(matrix.copy().invert().transformPoint([0, 22])).toEqual(near([1, 0]));
});

test('an animator runs its iterations on timers', () => {
  vi.useFakeTimers();
  const events = [];
  const running = animator.create({
    duration: 32,
    easing: 'linear',
    iterations: 2,
    direction: 'alternate',
    begin: 0,
    end: 100,
  });
  running.onFrame = (value) => events.push(Math.round(value));
  running.onRepeat = () => events.push('repeat');
  running.onfinish = () => events.push('finish');
  running.play();
  vi.advanceTimersByTime(200);
  expect(events).toEqual([50, 'repeat', 100, 50, 0, 'finish']);
});

test('taskpool runs functions, tasks and groups', async () => {
  const add = (a, b) => a + b;
  const group = new taskpool.TaskGroup();
  group.addTask(add, 1, 2);
  group.addTask(new taskpool.Task('named', add, 3, 4));
  expect([await taskpool.execute(add, 1, 1), await taskpool.execute(group)]).toEqual([2, [3, 7]]);
});

test('util', async () => {
  const bytes = new util.TextEncoder().encodeInto('你好?');
  const base64 = new util.Base64Helper();
  expect([await base64.encodeToString(bytes), base64.encodeToStringSync(bytes, util.Type.BASIC_URL_SAFE)]).toEqual([
    '5L2g5aW9Pw==',
    '5L2g5aW9Pw',
  ]);
  expect(util.TextDecoder.create('utf-8', { ignoreBOM: true }).decodeToString(base64.decodeSync('5L2g5aW9Pw'))).toBe(
    '你好?',
  );
  expect(util.generateRandomUUID()).toMatch(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
  expect(util.format('%s has %d', 'a', '2', 'more')).toBe('a has 2 more');
  const cache = new util.LRUCache(2);
  for (const key of 'aba') cache.put(key, 1);
  cache.put('c', 1);
  expect(cache.keys()).toEqual(['a', 'c']);
});

test('collections', () => {
  const [list, linked, queue, map, set] = [
    new ArrayList(),
    new LinkedList(),
    new Queue(),
    new HashMap(),
    new TreeSet((a, b) => a > b),
  ];
  for (const value of [2, 3, 1]) for (const collection of [list, linked, queue, set]) collection.add(value);
  list.insert(9, 1);
  linked.insert(1, 9);
  expect([list[1], [...list.subArrayList(1, 3)], linked.equal(list), codeOf(() => list.removeByIndex(4))]).toEqual([
    9,
    [9, 3],
    true,
    10200001,
  ]);
  expect([queue.pop(), queue.length, [...set], set.getHigherValue(2), set.popFirst()]).toEqual([2, 2, [3, 2, 1], 1, 3]);
  expect([map.replace('k', 1), map.set('k', 2).hasValue(2), map.remove('k'), map.isEmpty()]).toEqual([
    false,
    true,
    2,
    true,
  ]);
});

test('metrics, text sizes, languages and capabilities', () => {
  const { LengthMetrics, LengthUnit, ColorMetrics } = node;
  expect(LengthMetrics.resource('12fp')).toEqual({ value: 12, unit: LengthUnit.FP });
  expect(ColorMetrics.numeric(0xff0000).blendColor(ColorMetrics.resourceColor('#800000ff')).color).toBe(
    'rgba(127, 0, 128, 1)',
  );
  expect(measure.measureTextSize({ textContent: '一二三', fontSize: 10, constraintWidth: 20, lineHeight: 12 })).toEqual(
    { width: 60, height: 72 },
  );
  setSystem({ locale: 'zh-CN' });
  expect([i18n.System.getSystemLanguage(), i18n.System.getSystemRegion(), i18n.isRTL('ar')]).toEqual([
    'zh-Hans',
    'CN',
    true,
  ]);
  expect([canIUse('SystemCapability.ArkUI.ArkUI.Full'), canIUse('SystemCapability.Sensors.Sensor')]).toEqual([
    true,
    false,
  ]);
});
