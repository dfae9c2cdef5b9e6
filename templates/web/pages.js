// The pages work without this; it only saves reloading them.
for (const time of document.querySelectorAll("time[datetime]")) {
  time.textContent = new Date(time.dateTime).toLocaleString(document.documentElement.lang, {dateStyle: "short", timeStyle: "short"});
}
for (const link of document.querySelectorAll("a[data-back]")) {
  link.addEventListener("click", event => {
    if (history.length > 1) {
      event.preventDefault();
      history.back();
    }
  });
}

const watched = document.querySelector("[data-watch]");
async function watch() {
  try {
    const job = await (await fetch(watched.dataset.watch)).json();
    if (job.verdict || job.state !== watched.dataset.state) return location.reload();
    Object.assign(watched.querySelector("progress"), {value: job.progress.done, max: job.progress.total || 1});
    watched.querySelector("output").value = `${job.progress.done} / ${job.progress.total}`;
  } catch {
    // The service may be restarting.
  }
  setTimeout(watch, 700);
}
if (watched) watch();
