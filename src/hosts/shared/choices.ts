import { SelectStatus } from '../../../catalogue/enums.js';
import { ARGUMENTS } from '../../view/index.js';
import { Model } from './model.js';

/** A component that is on or off. As on a device, onChange also reports a change that the program made. */
export abstract class Choice extends Model {
  on = false;
  /** Draws it; set by a host that shows the state. */
  draw: (() => void) | undefined;
  #wanted: boolean | undefined;

  press(): void {
    this.turn(!this.on);
  }

  turn(on: boolean): void {
    if (on === this.on) return;
    this.on = on;
    this.draw?.();
    if (this.ready) this.announce();
  }

  /** Whether that attribute sets the state, and to what. */
  protected abstract stateIn(name: string): boolean | undefined;

  protected abstract store(on: boolean): void;

  protected announce(): void {
    this.store(this.on);
    this.emit('onChange', this.on);
  }

  protected override accept(name: string): void {
    this.#wanted = this.stateIn(name) ?? this.#wanted;
  }

  protected override update(): void {
    const wanted = this.#wanted;
    this.#wanted = undefined;
    if (wanted !== undefined) this.turn(wanted);
    this.draw?.();
  }
}

export class ToggleModel extends Choice {
  protected stateIn(name: string): boolean | undefined {
    const isOn = name === ARGUMENTS ? this.option('isOn') : undefined;
    return isOn === undefined ? undefined : Boolean(isOn);
  }

  protected store(on: boolean): void {
    this.writeOption('isOn', on);
  }
}

/** A choice whose state is an attribute. */
export class AttributeChoice extends Choice {
  constructor(readonly attribute: string) {
    super();
  }

  protected stateIn(name: string): boolean | undefined {
    return name === this.attribute ? Boolean(this.get(name)) : undefined;
  }

  protected store(on: boolean): void {
    this.write(this.attribute, on);
  }
}

const groupsByPage = /* @__PURE__ */ new WeakMap<object, Map<unknown, Set<GroupMember>>>();

class GroupMember extends AttributeChoice {
  #members: Set<GroupMember> | undefined;

  /** Group names hold within `page`, any object that stands for it. */
  constructor(
    attribute: string,
    readonly page: object,
  ) {
    super(attribute);
  }

  protected peers<Peer extends GroupMember>(kind: abstract new (...args: never[]) => Peer): Peer[] {
    return [...(this.#members ?? [])].filter((member) => member instanceof kind) as Peer[];
  }

  protected override accept(name: string): void {
    super.accept(name);
    if (name !== ARGUMENTS) return;
    const groups = groupsByPage.get(this.page) ?? new Map<unknown, Set<GroupMember>>();
    const group = this.option('group');
    const members = groups.get(group) ?? new Set();
    groupsByPage.set(this.page, groups.set(group, members));
    if (members !== this.#members) this.#members?.delete(this);
    this.#members = group === undefined ? undefined : members.add(this);
  }

  protected override dispose(): void {
    this.#members?.delete(this);
    if (this.#members?.size === 0) groupsByPage.get(this.page)!.delete(this.option('group'));
  }
}

export class RadioModel extends GroupMember {
  constructor(page: object) {
    super('checked', page);
  }

  override press(): void {
    this.turn(true);
  }

  override turn(on: boolean): void {
    if (on && !this.on) for (const peer of this.peers(RadioModel)) peer.turn(false);
    super.turn(on);
  }
}

export class CheckboxModel extends GroupMember {
  constructor(page: object) {
    super('select', page);
  }

  /** Its own, or else its group's. */
  shape(): unknown {
    return this.get('shape') ?? this.peers(CheckboxGroupModel)[0]?.get('checkboxShape');
  }

  override turn(on: boolean): void {
    super.turn(on);
    this.#tellGroup();
  }

  protected override update(): void {
    super.update();
    this.#tellGroup();
  }

  protected override dispose(): void {
    this.#tellGroup();
    super.dispose();
  }

  #tellGroup(): void {
    if (this.option('group') !== undefined) for (const group of this.peers(CheckboxGroupModel)) group.updateSoon();
  }
}

export class CheckboxGroupModel extends GroupMember {
  status: number = SelectStatus.None;
  #selectAll: boolean | undefined;
  #reported = '[]';
  #settled = false;

  constructor(page: object) {
    super('', page);
  }

  override turn(on: boolean): void {
    this.#selectAll = on;
    this.updateSoon();
  }

  protected override accept(name: string): void {
    super.accept(name);
    // A `$$` variable that turned false because one box was cleared must not clear the rest.
    if (name === 'selectAll' && Boolean(this.get(name)) !== this.on) this.#selectAll = !this.on;
  }

  protected override update(): void {
    const boxes = this.peers(CheckboxModel);
    const all = this.#selectAll;
    this.#selectAll = undefined;
    // At the start, a box's own `select` comes first.
    const obeying = this.ready ? boxes : boxes.filter((box) => box.get('select') === undefined);
    if (all !== undefined) for (const box of obeying) box.turn(all);
    const name = boxes.filter((box) => box.on).map((box) => box.option('name') ?? '');
    this.on = boxes.length > 0 ? name.length === boxes.length : (all ?? this.on);
    this.status = this.on ? SelectStatus.All : name.length > 0 ? SelectStatus.Part : SelectStatus.None;
    this.draw?.();
    const report = JSON.stringify(name);
    if (this.#settled && report !== this.#reported) {
      this.write('selectAll', this.on);
      this.emit('onChange', { name, status: this.status });
    }
    this.#reported = report;
    // The boxes that follow it take their first state after its first update.
    if (!this.ready) this.updateSoon();
    this.#settled = this.ready;
  }
}

/** Whether a SideBarContainer shows its bar. */
export class SideBarModel extends AttributeChoice {
  override on = true;

  constructor() {
    super('showSideBar');
  }
}
