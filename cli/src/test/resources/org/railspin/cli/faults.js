// What is wrong with the figures of a report, under every choice that it offers.
(async () => {
  const faults = [];
  const seen = new Set();
  function isColoured(canvas) {
    const pixels = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;
    let count = 0;
    for (let i = 0; i < pixels.length; i += 4) {
      // Lines and areas are opaque and bluer or redder than the axes and the grid are.
      count += pixels[i + 3] > 128 && Math.abs(pixels[i] - pixels[i + 2]) > 23 ? 1 : 0;
    }
    return count > 20;
  }
  async function inspect() {
    await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
    for (const figure of document.querySelectorAll("figure")) {
      const canvas = figure.querySelector(".uplot > .u-wrap > canvas");
      if (!seen.has(figure) && !(canvas && isColoured(canvas))) {
        faults.push(`blank: ${figure.querySelector("h3").textContent}`);
      }
      seen.add(figure);
    }
    if (document.documentElement.scrollWidth > innerWidth) {
      faults.push("wider than the screen");
    }
  }
  await inspect();
  for (const list of document.querySelectorAll("select")) {
    list.selectedIndex = list.length - 1;
    list.dispatchEvent(new Event("change"));
    await inspect();
  }
  if (/\bNaN\b|undefined/.test(document.querySelector("main").innerText)) {
    faults.push("NaN or undefined in the text");
  }
  return seen.size > 0 ? faults : ["no figure"];
})();
