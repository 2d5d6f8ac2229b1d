// Adding, moving and deleting points, by pointer and by keyboard. Each handle is a real button above the picture.
import { exactPoint, snapped, type Spot, spotOf, type TextPoint } from '../solver/frame.js';
import type { Camera } from './camera.js';
import { byId, element, isTyping, shortened } from './dom.js';
import type { Store } from './store.js';

const ARROWS: Record<string, [axis: 0 | 1, direction: number] | undefined> = {
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  ArrowDown: [1, -1],
  ArrowUp: [1, 1],
};
const LONG_STRIDE = 10;
// A press that moves fewer pixels than this only selects, and keeps the point's digits.
const SLACK = 4;

export class Editor {
  private readonly layer = byId('handles');
  private readonly fields = [byId<HTMLInputElement>('point-x'), byId<HTMLInputElement>('point-y')];
  private inFields: TextPoint | null = null;
  private drag: { index: number; pointer: number; from: Spot; offset: Spot; hasMoved: boolean } | null = null;

  constructor(
    private readonly store: Store,
    private readonly camera: Camera,
  ) {
    const { layer } = this;
    layer.addEventListener('pointerdown', (event) => this.grab(event));
    layer.addEventListener('pointermove', (event) => this.pull(event));
    layer.addEventListener('lostpointercapture', () => (this.drag = null));
    layer.addEventListener('keydown', (event) => this.press(event));
    byId('picture').addEventListener('click', (event) => this.add(camera.toFrame(this.pixelOf(event))));
    byId('add-point').addEventListener('click', () => this.addBeside());
    byId('delete-point').addEventListener('click', () => this.remove());
    byId('next-point').addEventListener('click', () => this.selectNext(1));
    byId('undo').addEventListener('click', () => store.undo());
    this.fields.forEach((field, axis) => field.addEventListener('change', () => this.retype(axis, field.value.trim())));
    addEventListener('keydown', (event) => {
      if ((event.ctrlKey || event.metaKey) && event.key === 'z' && !isTyping(event)) store.undo();
    });
  }

  render(): void {
    const { layer, store } = this;
    const { points } = store.state;
    const handles = store.scene?.handles ?? [];
    const hadFocus = layer.contains(document.activeElement);
    while (layer.children.length > handles.length) layer.lastElementChild!.remove();
    while (layer.children.length < handles.length) layer.append(element('button', { type: 'button' }));

    const selected = this.selected();
    handles.forEach(({ index, spot, isCorner }, i) => {
      const handle = layer.children[i] as HTMLButtonElement;
      const [x, y] = this.camera.toScreen(spot);
      const place = (points[index] ?? []).map((text) => shortened(text, 40)).join(', ');
      handle.value = String(index);
      handle.title = handle.ariaLabel = `Point ${index}: ${place}`;
      handle.className = `handle${isCorner ? '' : ' inner'}${index === selected ? ' selected' : ''}`;
      handle.style.translate = `${x}px ${y}px`;
      handle.tabIndex = index === selected ? 0 : -1;
      if (hadFocus && index === selected) handle.focus({ preventScroll: true });
    });
    if (hadFocus && handles.length === 0) byId('add-point').focus();

    // While a new frame is on its way the fields stay as they are, and keep the focus.
    if (selected !== null || handles.length === 0) this.renderFields(selected);
    byId<HTMLButtonElement>('undo').disabled = !store.canUndo;
  }

  private renderFields(selected: number | null): void {
    const point = selected === null ? null : this.store.state.points[selected];
    byId('point-name').textContent = selected === null ? 'No point' : `Point ${selected}`;
    this.fields.forEach((field, axis) => {
      field.disabled = point === null;
      if (point !== this.inFields) field.value = point?.[axis] ?? '';
    });
    this.inFields = point;
    byId<HTMLButtonElement>('delete-point').disabled = point === null;
    byId<HTMLButtonElement>('next-point').disabled = point === null;
  }

  /** The selected point if it has a handle, or else the first that has. */
  private selected(): number | null {
    const { state, scene } = this.store;
    if (scene === null || state.frame === null) return null;
    const indices = scene.handles.map(({ index }) => index).filter((index) => index < state.points.length);
    const isNew = state.selected >= scene.pointCount && state.selected < state.points.length;
    return isNew || indices.includes(state.selected) ? state.selected : (indices[0] ?? null);
  }

  private spotAt(index: number): Spot {
    const { frame, points } = this.store.state;
    return spotOf(frame!, exactPoint(points[index]));
  }

  private pixelOf({ clientX, clientY }: MouseEvent): Spot {
    const { left, top } = this.layer.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  private snap([x, y]: Spot): TextPoint {
    const frame = this.store.state.frame!;
    return [snapped(frame, 0, x), snapped(frame, 1, y)];
  }

  /** A coordinate may be mistyped, or snapped beyond the limits on numbers. */
  private place(index: number, point: TextPoint): boolean {
    try {
      exactPoint(point);
    } catch (error) {
      this.store.update({ notice: `The point stays where it was: ${(error as Error).message}.` });
      return false;
    }
    const points = this.store.state.points.slice();
    points[index] = point;
    this.store.edit(points, index);
    return true;
  }

  private grab(event: PointerEvent): void {
    if (event.button !== 0 || this.drag !== null || this.selected() === null) return;
    const from = this.pixelOf(event);
    // Handles are large enough for a finger, so they overlap: the nearest is the one meant.
    const [{ index, offset }] = this.store
      .scene!.handles.map(({ index, spot }) => {
        const [x, y] = this.camera.toScreen(spot);
        return { index, offset: [x - from[0], y - from[1]] as Spot };
      })
      .sort((p, q) => Math.hypot(...p.offset) - Math.hypot(...q.offset));
    event.preventDefault();
    this.drag = { index, pointer: event.pointerId, from, offset, hasMoved: false };
    this.layer.setPointerCapture(event.pointerId);
    (event.target as HTMLElement).focus({ preventScroll: true });
    this.store.update({ selected: index });
  }

  private pull(event: PointerEvent): void {
    const { drag, camera, store } = this;
    if (drag?.pointer !== event.pointerId || store.state.frame === null) return;
    if (drag.index >= store.state.points.length) return;
    const [x, y] = this.pixelOf(event);
    if (!drag.hasMoved && Math.hypot(x - drag.from[0], y - drag.from[1]) < SLACK) return;
    if (!drag.hasMoved) store.remember();
    drag.hasMoved = true;
    const within = (value: number, most: number): number => Math.min(Math.max(value, 0), most);
    const pixel: Spot = [within(x + drag.offset[0], camera.width), within(y + drag.offset[1], camera.height)];
    this.place(drag.index, this.snap(camera.toFrame(pixel)));
  }

  private press(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const arrow = ARROWS[event.key];
    const key = event.key.toLowerCase();
    if (arrow !== undefined) this.nudge(arrow[0], arrow[1] * (event.shiftKey ? LONG_STRIDE : 1), event.repeat);
    else if (key === 'n' || key === 'p') this.selectNext(key === 'n' ? 1 : -1);
    else if (key === 'a') this.addBeside();
    else if (key === 'delete' || key === 'backspace') this.remove();
    else return;
    event.preventDefault();
  }

  private nudge(axis: 0 | 1, steps: number, isHeld: boolean): void {
    const index = this.selected();
    if (index === null) return;
    const { frame, points } = this.store.state;
    const spot = this.spotAt(index);
    spot[axis] += steps;
    const text = snapped(frame!, axis, spot[axis]);
    if (!isHeld) this.store.remember();
    this.place(index, axis === 0 ? [text, points[index][1]] : [points[index][0], text]);
    if (!this.camera.sees(spot)) this.store.update({ frame: null });
  }

  private retype(axis: number, text: string): void {
    const index = this.selected();
    if (index === null) return;
    const [x, y] = this.store.state.points[index];
    this.store.remember();
    const isPlaced = this.place(index, axis === 0 ? [text, y] : [x, text]);
    if (isPlaced && !this.camera.sees(this.spotAt(index))) this.store.update({ frame: null });
  }

  private selectNext(direction: number): void {
    const indices = this.store.scene?.handles.map(({ index }) => index) ?? [];
    const position = indices.indexOf(this.selected() ?? -1);
    if (indices.length > 0) this.store.update({ selected: indices.at((position + direction) % indices.length) });
  }

  private add(spot: Spot): void {
    if (this.store.state.frame === null) return;
    this.store.remember();
    this.place(this.store.state.points.length, this.snap(spot));
  }

  /** Adds a point just outside the hull edge that leaves the selected point, or with no hull, on a ring round the view. */
  private addBeside(): void {
    const { camera, store } = this;
    const index = this.selected();
    const hull = store.scene?.hull ?? [];
    if (index === null || hull.length === 0) {
      const angle = 2.4 * store.state.points.length;
      return this.add(
        camera.toFrame([camera.width * (0.5 + 0.2 * Math.cos(angle)), camera.height * (0.5 + 0.2 * Math.sin(angle))]),
      );
    }
    const [x, y] = this.spotAt(index);
    const distances = hull.map((vertex) => Math.hypot(vertex[0] - x, vertex[1] - y));
    const nearest = distances.indexOf(Math.min(...distances));
    const [[px, py], [qx, qy]] = [hull[nearest], hull[(nearest + 1) % hull.length]];
    this.add([(px + qx) / 2 + (qy - py) / 8, (py + qy) / 2 - (qx - px) / 8]);
  }

  private remove(): void {
    const index = this.selected();
    if (index === null) return;
    this.store.remember();
    this.store.edit(this.store.state.points.toSpliced(index, 1), Math.max(index - 1, 0));
  }
}
