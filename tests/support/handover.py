"""Hand-overs in Chromium: a giver's screen as a film for another phone's fake camera."""

import base64
import random

from playwright.sync_api import expect

WIDTH, HEIGHT, RATE = 640, 480, 10

# Copies each frame that the giver shows, as a camera held by hand would see it.
_WATCH = """async ([count, width, height]) => {
  const code = document.querySelector(".handover-code");
  const shown = [];
  await new Promise((resolve) => {
    const watcher = new MutationObserver(() => {
      const copy = new OffscreenCanvas(code.width, code.height);
      copy.getContext("2d").drawImage(code, 0, 0);
      if (shown.push(copy) === count) resolve(watcher.disconnect());
    });
    watcher.observe(code, { attributes: true });
  });
  const view = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
  return shown.map((copy, turn) => {
    view.reset();
    view.fillStyle = "#ccc";
    view.fillRect(0, 0, width, height);
    view.translate(width / 2 + 6 * Math.sin(turn), height / 2 + 6 * Math.cos(turn));
    view.rotate(0.06 * Math.sin(turn / 3));
    view.filter = "blur(1px) contrast(70%)";
    view.drawImage(copy, -210, -210, 420, 420);
    const { data } = view.getImageData(0, 0, width, height);
    return new Uint8Array(width * height).map((_, index) => data[4 * index]).toBase64();
  });
}"""


def open_give(phone):
    phone.go("handover", "give")
    expect(phone.page.get_by_role("img", name="QR-kóði á hreyfingu")).to_be_visible()


def watch_code(phone, frames):
    """That many frames in a row from the screen, blurred and turned, as planes of brightness."""
    return list(map(base64.b64decode, phone.page.evaluate(_WATCH, [frames, WIDTH, HEIGHT])))


def write_frames(path, planes, dropped=0.3, seed=1):
    """The share `dropped` of them are blank. Chromium reads the file each time its camera opens."""
    lost = set(random.Random(seed).sample(range(len(planes)), round(dropped * len(planes))))
    with path.open("wb") as film:
        film.write(f"YUV4MPEG2 W{WIDTH} H{HEIGHT} F{RATE}:1 Ip A1:1 C420jpeg\n".encode())
        for turn, plane in enumerate(planes):
            light = b"\xcc" * len(plane) if turn in lost else plane
            film.write(b"FRAME\n" + light + b"\x80" * (len(plane) // 2))
    return path


def list_camera_flags(film):
    return ["--use-fake-device-for-media-stream", f"--use-file-for-fake-video-capture={film}"]
