import type { Vec3 } from '../../geometry/vector.js';
import { intact, type OrBroken } from '../broken.js';
import type { CurveElement, SurfaceElement } from '../geometry-elements.js';
import type {
  Edge,
  Face,
  FaceBound,
  Loop,
  OrientedEdge,
  OrientedFace,
  Pcurve,
  Shell,
  Solid,
  Vertex,
  Void,
} from '../topology-elements.js';
import { readPcurves } from './pcurves.js';
import type { Scope } from './scope.js';

export class FileVertex implements Vertex {
  readonly kind = 'vertex';

  constructor(
    readonly id: number,
    readonly representation: number,
    readonly implied: boolean,
    private readonly position: OrBroken<Vec3>,
    readonly writtenPoint: number | undefined,
  ) {}

  get point(): Vec3 {
    return intact(this.position);
  }
}

export class FileEdge implements Edge {
  readonly kind = 'edge';
  private images: OrBroken<readonly Pcurve[]> | undefined = undefined;

  constructor(
    readonly id: number,
    private readonly scope: Scope,
    private readonly from: OrBroken<Vertex>,
    private readonly to: OrBroken<Vertex>,
    private readonly sense: OrBroken<boolean>,
    private readonly curveElement: OrBroken<CurveElement>,
    readonly writtenCurve: number | undefined,
  ) {}

  get representation(): number {
    return this.scope.representation;
  }

  get implied(): boolean {
    return this.from instanceof FileVertex && this.from.implied;
  }

  get start(): Vertex {
    return intact(this.from);
  }

  get end(): Vertex {
    return intact(this.to);
  }

  get sameSense(): boolean {
    return intact(this.sense);
  }

  get curve(): CurveElement {
    return intact(this.curveElement);
  }

  get pcurves(): readonly Pcurve[] {
    const { scope, writtenCurve } = this;
    if (writtenCurve === undefined) return intact(this.curveElement) && [];
    return intact((this.images ??= scope.attempt(() => readPcurves(scope, writtenCurve))));
  }
}

export class FileLoop implements Loop {
  readonly kind = 'loop';

  constructor(
    readonly id: number,
    readonly representation: number,
    readonly type: Loop['type'],
    private readonly uses: OrBroken<readonly OrientedEdge[]>,
    private readonly onlyVertex: OrBroken<Vertex> | undefined,
  ) {}

  get edges(): readonly OrientedEdge[] {
    return intact(this.uses);
  }

  get vertex(): Vertex | undefined {
    return intact(this.onlyVertex);
  }
}

export class FileFace implements Face {
  readonly kind = 'face';

  constructor(
    readonly id: number,
    readonly representation: number,
    private readonly faceBounds: OrBroken<readonly FaceBound[]>,
    readonly surface: SurfaceElement,
    private readonly sense: OrBroken<boolean>,
  ) {}

  get bounds(): readonly FaceBound[] {
    return intact(this.faceBounds);
  }

  get sameSense(): boolean {
    return intact(this.sense);
  }
}

export class FileShell implements Shell {
  readonly kind = 'shell';

  constructor(
    readonly id: number,
    readonly representation: number,
    readonly type: Shell['type'],
    private readonly orientedFaces: OrBroken<readonly OrientedFace[]>,
  ) {}

  get faces(): readonly OrientedFace[] {
    return intact(this.orientedFaces);
  }
}

export class FileSolid implements Solid {
  readonly kind = 'solid';

  constructor(
    readonly id: number,
    readonly representation: number,
    readonly hasVoids: boolean,
    private readonly outerShell: OrBroken<Shell>,
    private readonly voidShells: OrBroken<readonly Void[]>,
  ) {}

  get outer(): Shell {
    return intact(this.outerShell);
  }

  get voids(): readonly Void[] {
    return intact(this.voidShells);
  }
}
