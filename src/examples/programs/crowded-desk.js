// Eight windows are more than Free_1 can hide. Watch the Memory and Viewports panels as they take turns in front.
export default async function ({ sys, uis }) {
  const { dop, colors } = uis;
  const windows = Array.from({ length: 8 }, (_, n) =>
    uis.createWindow({ title: `Window ${n + 1}`, width: 640, height: 520, x: 24 + 48 * n, y: 300 - 40 * n }),
  );

  for (let step = 0; step < 480; step++) {
    // All are drawn in all the time, wherever their pixels are.
    windows.forEach((window, n) => {
      const angle = (step * Math.PI) / 240;
      const ends = [angle, (n + 2) * angle].flatMap((turn) => [320 + 310 * Math.cos(turn), 260 + 250 * Math.sin(turn)]);
      window.draw(dop.drawLines([ends], { color: colors.red + n }));
    });
    if (step % 60 === 59) windows[Math.floor(step / 60)].pop();
    await sys.wait(33);
  }
}
