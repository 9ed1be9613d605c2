// Polygons on a canvas that can be zoomed, moved and picked from. It knows nothing of what they mean.

const MARGIN = 12;
const MOST_ZOOM = 200;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

export class Sheet {
  #canvas;
  #picture = document.createElement("canvas"); // Kept, so that pointing redraws only the marker.
  #onPick;
  #shape = { width: 1, height: 1, polygons: [], labels: [] };
  #middles = [];
  #colours = [];
  #picked = null;
  #zoom = 1;
  #centre = [0, 0];
  #isStale = true;
  #frame = 0;

  constructor(canvas, onPick) {
    this.#canvas = canvas;
    this.#onPick = onPick;
    new ResizeObserver(() => this.#redraw()).observe(canvas);
    let grip = null;
    canvas.addEventListener("pointerdown", (event) => {
      grip = this.#under(event);
      canvas.setPointerCapture(event.pointerId);
      this.pick(this.#at(grip));
    });
    canvas.addEventListener("lostpointercapture", () => (grip = null));
    canvas.addEventListener("pointermove", (event) => {
      if (grip) this.#hold(grip, event);
      else this.pick(this.#at(this.#under(event)));
    });
    canvas.addEventListener("wheel", (event) => {
      event.preventDefault();
      const point = this.#under(event);
      this.#magnify(event.deltaY < 0 ? 1.25 : 0.8);
      this.#hold(point, event);
    }, { passive: false });
    canvas.addEventListener("keydown", (event) => {
      if (!event.ctrlKey && !event.metaKey && !event.altKey && this.press(event.key)) event.preventDefault();
    });
  }

  /** `shape` has a width, a height, polygons as [x, y, x, y, …], and labels as [x, y, text]. */
  lay(shape) {
    this.#shape = shape;
    this.#middles = shape.polygons.map((p) => [(p[0] + p[2] + p[4] + p[6]) / 4, (p[1] + p[3] + p[5] + p[7]) / 4]);
    this.#picked = null;
    this.press("0");
  }

  paint(colours) {
    this.#colours = colours;
    this.#redraw();
  }

  pick(index) {
    if (index === null || index === this.#picked) return;
    this.#picked = index;
    this.#onPick(index);
    this.#redraw(false);
  }

  /** Pick a polygon, and bring it into view. */
  visit(index, zoom = 1) {
    if (index === null) return;
    this.pick(index);
    const [x, y] = this.#onScreen(this.#middles[index]);
    const { clientWidth, clientHeight } = this.#canvas;
    if (zoom > this.#zoom || Math.min(x, y, clientWidth - x, clientHeight - y) < MARGIN) {
      this.#zoom = Math.max(zoom, this.#zoom);
      this.#centre = this.#middles[index];
      this.#redraw();
    }
  }

  /** Returns whether the key means anything here. */
  press(key) {
    if (key in ARROWS) this.visit(this.#neighbour(ARROWS[key]));
    else if (key === "0") this.#magnify(0);
    else if (["+", "=", "-"].includes(key)) {
      this.#centre = this.#middles[this.#picked] ?? this.#centre;
      this.#magnify(key === "-" ? 1 / 1.6 : 1.6);
    } else return false;
    return true;
  }

  get #scale() {
    const { clientWidth, clientHeight } = this.#canvas;
    const { width, height } = this.#shape;
    return this.#zoom * Math.min((clientWidth - 2 * MARGIN) / width, (clientHeight - 2 * MARGIN) / height);
  }

  #onScreen([x, y]) {
    const { clientWidth, clientHeight } = this.#canvas;
    return [clientWidth / 2 + (x - this.#centre[0]) * this.#scale, clientHeight / 2 + (y - this.#centre[1]) * this.#scale];
  }

  #under({ offsetX, offsetY }) {
    const [left, top] = this.#onScreen([0, 0]);
    return [(offsetX - left) / this.#scale, (offsetY - top) / this.#scale];
  }

  /** Move the sheet until `point` is under the pointer, but never out of sight. */
  #hold(point, event) {
    const now = this.#under(event);
    const limits = [this.#shape.width, this.#shape.height];
    this.#centre = limits.map((limit, axis) => Math.min(Math.max(this.#centre[axis] + point[axis] - now[axis], 0), limit));
    this.#redraw();
  }

  #magnify(factor) {
    this.#zoom = Math.min(Math.max(this.#zoom * factor, 1), MOST_ZOOM);
    if (this.#zoom === 1) this.#centre = [this.#shape.width / 2, this.#shape.height / 2];
    this.#redraw();
  }

  #at([x, y]) {
    const index = this.#shape.polygons.findLastIndex((p) => {
      let isInside = false;
      for (let a = 6, b = 0; b < 8; a = b, b += 2) {
        const crosses = p[a + 1] > y !== p[b + 1] > y;
        if (crosses && x < p[a] + ((p[b] - p[a]) * (y - p[a + 1])) / (p[b + 1] - p[a + 1])) isInside = !isInside;
      }
      return isInside;
    });
    return index < 0 ? null : index;
  }

  /** The nearest polygon that way, where straying to the side counts for more than distance. */
  #neighbour([right, down]) {
    const [x0, y0] = this.#middles[this.#picked] ?? this.#centre;
    let [nearest, least] = [null, Infinity];
    this.#middles.forEach(([x, y], index) => {
      const ahead = (x - x0) * right + (y - y0) * down;
      const cost = ahead + 4 * Math.abs((x - x0) * down + (y - y0) * right);
      if (ahead > 0.002 && cost < least) [nearest, least] = [index, cost];
    });
    return nearest;
  }

  #redraw(isStale = true) {
    this.#isStale ||= isStale;
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => {
      if (this.#isStale) this.#drawPicture();
      this.#isStale = false;
      const pen = this.#cleared(this.#canvas);
      pen.drawImage(this.#picture, 0, 0, this.#canvas.clientWidth, this.#canvas.clientHeight);
      if (this.#picked === null) return;
      const [x, y] = this.#onScreen(this.#middles[this.#picked]);
      this.#tracer(pen)(this.#shape.polygons[this.#picked]);
      if (this.#scale < 30) {
        pen.moveTo(x + 13, y);
        pen.arc(x, y, 13, 0, 2 * Math.PI);
      }
      for (const [strokeStyle, lineWidth] of [["#fff", 3.5], ["#1b2733", 1.5]]) {
        Object.assign(pen, { strokeStyle, lineWidth }).stroke();
      }
    });
  }

  #drawPicture() {
    const pen = this.#cleared(this.#picture);
    const trace = this.#tracer(pen);
    pen.lineWidth = 0.6;
    this.#shape.polygons.forEach((polygon, index) => {
      if (!trace(polygon)) return;
      pen.fillStyle = this.#colours[index];
      pen.fill();
      pen.strokeStyle = "#1b273330";
      pen.stroke();
    });
    const size = Math.min(12, 0.02 * this.#shape.width * this.#scale);
    Object.assign(pen, { fillStyle: "#5a6876", font: `${size}px system-ui, sans-serif` });
    for (const [x, y, text] of this.#shape.labels) pen.fillText(text, ...this.#onScreen([x, y]));
  }

  /** A function that makes a polygon the pen's path, and returns whether any of it may be in view. */
  #tracer(pen) {
    const [[left, top], scale] = [this.#onScreen([0, 0]), this.#scale];
    const { clientWidth, clientHeight } = this.#canvas;
    return (polygon) => {
      const xs = [0, 2, 4, 6].map((i) => left + polygon[i] * scale);
      const ys = [1, 3, 5, 7].map((i) => top + polygon[i] * scale);
      pen.beginPath();
      xs.forEach((x, corner) => pen.lineTo(x, ys[corner]));
      pen.closePath();
      return Math.min(Math.max(...xs), Math.max(...ys), clientWidth - Math.min(...xs), clientHeight - Math.min(...ys)) > 0;
    };
  }

  #cleared(canvas) {
    canvas.width = Math.max(1, Math.round(this.#canvas.clientWidth * devicePixelRatio));
    canvas.height = Math.max(1, Math.round(this.#canvas.clientHeight * devicePixelRatio));
    const pen = canvas.getContext("2d");
    pen.scale(devicePixelRatio, devicePixelRatio);
    return pen;
  }
}
