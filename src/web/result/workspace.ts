import { element, fill, type Child } from '../dom.js';
import { readGlb } from '../viewer/read-glb.js';
import { Viewer } from '../viewer/viewer.js';
import { button } from '../widgets/controls.js';
import { emptyState, errorState, loading, messageOf } from '../widgets/states.js';
import { findingCard } from './finding-card.js';
import { FindingList } from './finding-list.js';
import type { Catalogue, Finding, Section } from './findings.js';

export interface WorkspaceOptions {
  readonly sections: readonly Section[];
  readonly catalogue: Catalogue;
  readonly above?: Child;
  readonly below?: Child;
  readonly loadMesh: () => Promise<ArrayBuffer>;
  /** The key of the finding to start with. */
  readonly chosen: string | undefined;
  readonly onChoose: (key: string | undefined) => void;
  /** Ends the workspace, and frees its graphics memory. */
  readonly signal?: AbortSignal;
}

/** The findings beside the model. The list works before the mesh has come, and without it. */
export class Workspace {
  readonly root: HTMLElement;
  readonly #options: WorkspaceOptions;
  readonly #findings: readonly Finding[];
  readonly #list: FindingList;
  readonly #stage = element('div', { class: 'stage' });
  readonly #card = element('section', { class: 'finding-card', 'aria-label': 'Chosen finding', hidden: true });
  #viewer: Viewer | undefined;
  #chosen: Finding | undefined;

  constructor(options: WorkspaceOptions) {
    this.#options = options;
    this.#findings = options.sections.flatMap(({ groups }) => groups.flatMap((group) => group.findings));
    this.#list = new FindingList(options.sections, (finding) => this.#choose(finding));
    const panel = element(
      'aside',
      { class: 'findings', 'aria-label': 'Findings' },
      options.above,
      this.#list.root,
      options.below,
    );
    this.root = element(
      'div',
      { class: 'workspace' },
      panel,
      element('div', { class: 'scene' }, this.#stage, this.#card),
    );
    this.root.addEventListener('keydown', (event) => this.#onKey(event));
    options.signal?.addEventListener('abort', () => this.#viewer?.dispose());
  }

  /** Call once `root` is in the document. */
  start(): void {
    const first = this.#findings.find(({ key }) => key === this.#options.chosen);
    if (first) this.#choose(first);
    void this.#loadModel();
  }

  async #loadModel(): Promise<void> {
    fill(this.#stage, loading('Preparing the 3D view…'));
    try {
      const shapes = readGlb(await this.#options.loadMesh());
      if (this.#options.signal?.aborted) return;
      if (shapes.length === 0) {
        return fill(
          this.#stage,
          emptyState('cube', 'Nothing to draw', 'The file holds no exact geometry that can be shown.'),
        );
      }
      this.#viewer = new Viewer(shapes, this.#findings, (target) =>
        this.#choose(this.#findings.find((each) => each === target)),
      );
      fill(this.#stage, this.#viewer.root);
      this.#viewer.start();
      if (this.#chosen) this.#viewer.show(this.#chosen);
    } catch (error) {
      const message = messageOf(error);
      const cause = message.includes('WebGL') ? 'This browser has WebGL turned off.' : message;
      const retry = button('Try again', () => void this.#loadModel());
      fill(this.#stage, errorState('The 3D view is not available', `${cause} The findings are not affected.`, retry));
    }
  }

  #choose(finding: Finding | undefined): void {
    const focused = this.#card.contains(document.activeElement) ? document.activeElement?.ariaLabel : undefined;
    const previous = this.#list.root.querySelector<HTMLElement>('[aria-current]');
    this.#chosen = finding;
    this.#card.hidden = !finding;
    if (finding) {
      const index = this.#findings.indexOf(finding);
      const stepper = {
        index,
        count: this.#findings.length,
        step: (by: number) => this.#step(by),
        close: () => this.#choose(undefined),
      };
      fill(this.#card, findingCard(finding, this.#options.catalogue, stepper));
    }
    this.#list.mark(finding);
    // The card has been made anew, and the keyboard must not lose its place.
    if (focused) (finding ? this.#card.querySelector<HTMLElement>(`[aria-label="${focused}"]`) : previous)?.focus();
    // On a narrow screen the list is beneath the model.
    if (finding) this.#stage.scrollIntoView({ block: 'nearest' });
    this.#viewer?.show(finding);
    this.#options.onChoose(finding?.key);
  }

  #step(by: number): void {
    const { length } = this.#findings;
    const from = this.#chosen ? this.#findings.indexOf(this.#chosen) : by > 0 ? -1 : 0;
    this.#choose(this.#findings[(from + by + length) % length]);
  }

  #onKey(event: KeyboardEvent): void {
    const onRow = event.target instanceof Element && event.target.matches('.finding');
    if (event.key === 'Escape') this.#choose(undefined);
    else if (onRow && event.key === 'ArrowDown') this.#step(1);
    else if (onRow && event.key === 'ArrowUp') this.#step(-1);
    else return;
    event.preventDefault();
  }
}
