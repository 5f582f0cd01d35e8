// One Scroll Area DOP a frame moves the text up a pixel, and clears the row that it leaves.
const [WIDTH, HEIGHT, LEADING] = [520, 420, 18];

export default async function ({ sys, uis }) {
  const { dop, font, colors } = uis;
  const window = uis.createWindow({ title: 'Scrolling text', width: WIDTH, height: HEIGHT, x: 252, y: 220 });

  // Variable text gives each character its own width, here to set the heading tighter.
  const heading = Array.from('The numbers from 1960 on, in prime factors', (character) => {
    const { x, y, width } = font.cell(character);
    return [x, y, character === ' ' ? 4 : width];
  });
  const place = { bitmap: font.bitmap, height: font.height, x: 16, y: HEIGHT - 10 };
  window.draw(dop.drawVariableText(heading, { ...place, color: colors.yellow }));

  const page = { x: 0, y: 0, width: WIDTH, height: HEIGHT - 36 };
  for (let number = 1960; number < 2030; number++) {
    const factors = factorsOf(number);
    const color = factors.length === 1 ? colors.green : colors.silver;
    window.draw(dop.text(16, 0, `${number} = ${factors.join(' × ')}`, { color }));
    for (let step = 0; step < LEADING; step++) {
      window.draw(dop.scrollArea(page, [0, 1]));
      await sys.wait(16);
    }
  }
}

function factorsOf(number, least = 2) {
  if (least * least > number) return [number];
  return number % least ? factorsOf(number, least + 1) : [least, ...factorsOf(number / least, least)];
}
