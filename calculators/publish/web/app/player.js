// Plays a moving drawing while it is in sight, and lets the reader turn it by hand.
import { isAnswering, make, write } from "./dom.js";

const NUDGE = 1 / 360; // of a cycle
const LONGEST_FRAME = 100; // ms; a tab that was hidden does not leap ahead

export class Player {
  playing = false;
  isSeen = false;

  constructor(element, svg, motion) {
    Object.assign(this, { svg, motion, time: motion.still });
    this.button = element.querySelector("[data-action=play]");
    this.slider = element.querySelector(".crank");
    this.words = element.querySelector(".phase");
    // Every caption lies unseen under the one shown, so that the page keeps its height.
    this.words.after(...motion.captions.map(([, text]) => make("span", { className: "spare" }, text)));
    this.button.addEventListener("click", () => this.play(!this.playing));
    this.slider.addEventListener("input", () => this.turnTo(Math.floor(this.time) + Math.min(this.slider.value / 360, 0.9999)));
    this.slider.addEventListener("keydown", (event) => this.pressed(event));
    this.slider.addEventListener("focus", () => this.slider.matches(":focus-visible") && this.play(false));
    svg.addEventListener("pointerdown", (event) => this.grab(event));
    svg.classList.add("moves");
    this.show(this.time);
  }

  show(time) {
    this.time = time;
    this.motion.show(time);
    this.slider.value = Math.round((time - Math.floor(time)) * 360);
    write(this.words, this.motion.caption(time));
  }

  turnTo(time) {
    this.play(false);
    this.show(time);
    this.slider.setAttribute("aria-valuetext", `${this.slider.value}° of the cycle. ${this.words.textContent}`);
  }

  play(playing) {
    this.playing = playing;
    write(this.button, playing ? "Pause" : "Play");
    this.schedule();
  }

  see(isSeen) {
    this.isSeen = isSeen;
    this.schedule();
  }

  schedule(last) {
    cancelAnimationFrame(this.request);
    if (!this.playing || !this.isSeen) return;
    this.request = requestAnimationFrame((now) => {
      if (!isAnswering()) this.show(this.time + Math.min(now - (last ?? now), LONGEST_FRAME) / 1000 / this.motion.seconds);
      this.schedule(now);
    });
  }

  /** The arrow keys go round and round, where the slider itself would stop at its ends. */
  pressed(event) {
    const step = { ArrowRight: 5, ArrowUp: 5, ArrowLeft: -5, ArrowDown: -5, PageUp: 45, PageDown: -45 }[event.key];
    if (event.altKey || event.metaKey || (!step && event.key !== " ")) return;
    event.preventDefault();
    if (step) this.turnTo(this.time + step * NUDGE);
    else this.play(!this.playing);
  }

  /** A part that is held follows the pointer. A drag from anywhere else winds the cycle along. */
  grab(down) {
    if (down.button) return;
    const place = (event) => new DOMPoint(event.clientX, event.clientY).matrixTransform(this.svg.getScreenCTM().inverse());
    const body = Number(down.target.closest("[data-body]")?.dataset.body);
    const held = body && place(down).matrixTransform(this.motion.matrix(body, this.time).inverse());
    const [start, dragging] = [this.time, new AbortController()];
    const moved = (event) => {
      const wound = start + (event.clientX - down.clientX) / this.svg.getBoundingClientRect().width;
      if (Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) < 4 && this.playing) return;
      this.turnTo(held ? this.nearest(body, held, place(event)) : wound);
    };
    this.svg.setPointerCapture(down.pointerId);
    this.svg.addEventListener("pointermove", moved, { signal: dragging.signal });
    this.svg.addEventListener("lostpointercapture", () => dragging.abort(), { once: true });
  }

  /** The time, near the present, that brings a body's point closest to a place. */
  nearest(body, point, place) {
    const cost = (steps) => {
      const { x, y } = point.matrixTransform(this.motion.matrix(body, this.time + steps * NUDGE));
      return Math.hypot(x - place.x, y - place.y) + Math.abs(steps) * 0.02 - Math.sign(steps) * 0.005;
    };
    let best = 0;
    for (let steps = -45; steps <= 45; steps++) if (cost(steps) < cost(best)) best = steps;
    return this.time + best * NUDGE;
  }

  /** Do something with the drawing at its telling phase. Returns the way back. */
  holdStill() {
    const { time, playing } = this;
    this.play(false);
    this.show(this.motion.still);
    return () => (this.show(time), this.play(playing));
  }
}
