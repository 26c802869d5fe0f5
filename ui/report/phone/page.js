"use strict";
// Shows one screen (a section) at a time, and remembers the ticks of each load (an article).
// It stands in the head, so that a long plan is never laid out whole.
document.documentElement.classList.add("paged");
addEventListener("DOMContentLoaded", start);

function start() {
  const all = (selector, within = document) => Array.from(within.querySelectorAll(selector));
  const byId = (id) => document.getElementById(id);
  const screens = all("section");
  const overview = screens[0];
  const storageKey = "estiva:" + document.body.dataset.plan;
  let shown = overview;

  // `ticks` has a key for each ticked box, and `copies` says which of several alike loads is being loaded.
  const blankState = () => ({ ticks: {}, copies: {}, screen: overview.id });
  let state = blankState();

  function recall() {
    try {
      Object.assign(state, JSON.parse(localStorage.getItem(storageKey)));
    } catch (refusal) {
      // The page still works, and `remember` tells the user.
    }
  }

  // Reads first, so that a second tab of the same plan loses nothing.
  function remember(change) {
    if (byId("forgetful").hidden) recall();
    change();
    try {
      localStorage.setItem(storageKey, JSON.stringify(state));
      byId("forgetful").hidden = true;
    } catch (refusal) {
      byId("forgetful").hidden = false;
    }
  }

  const idOf = (load) => load.querySelector("section").id;
  const copyOf = (load) => state.copies[idOf(load)] || 0;
  const tickKeys = (load, copy) => {
    const prefix = idOf(load) + "/" + copy + "/";
    return all("input", load).map((box, place) => prefix + place);
  };
  const ticked = (load, copy) => tickKeys(load, copy).filter((key) => state.ticks[key]).length;
  const isDone = (part) => all("input", part).every((box) => box.checked);
  const target = (link) => byId(link.hash.slice(1));

  function refreshOverview() {
    for (const entry of all(".entry")) {
      const load = target(entry).parentNode;
      const copies = all("option", load).length || 1;
      let done = 0;
      for (let copy = 0; copy < copies; ++copy) done += ticked(load, copy);
      const bar = entry.querySelector("progress");
      bar.max = copies * all("input", load).length;
      bar.value = done;
      entry.classList.toggle("done", done === bar.max);
    }
  }

  function refreshLoad(load) {
    const keys = tickKeys(load, copyOf(load));
    all("input", load).forEach((box, place) => (box.checked = Boolean(state.ticks[keys[place]])));
    for (const link of all(".grid a", load)) link.classList.toggle("done", isDone(target(link)));
    for (const note of all(".reminder", load))
      note.classList.toggle("done", isDone(note.parentNode.querySelector(".advice")));
    all("option", load).forEach((option, copy) => {
      option.label = option.text + (ticked(load, copy) === keys.length ? " ✓" : "");
      option.selected = copy === copyOf(load);
    });
  }

  const refresh = () => (shown === overview ? refreshOverview() : refreshLoad(shown.parentNode));

  // Coming back to alike loads, one that is finished gives way to the first that is not.
  function takeUp(load) {
    const isOpen = (copy) => ticked(load, copy) < all("input", load).length;
    const open = all("option", load).findIndex((option, copy) => isOpen(copy));
    if (open >= 0 && !isOpen(copyOf(load))) remember(() => (state.copies[idOf(load)] = open));
  }

  function show(id) {
    const fromOverview = overview.classList.contains("shown");
    for (const part of all(".shown")) part.classList.remove("shown");
    shown = screens.find((screen) => screen.id === id) || overview;
    shown.classList.add("shown");
    if (shown !== overview) shown.parentNode.classList.add("shown");
    if (shown !== overview && fromOverview) takeUp(shown.parentNode);
    byId("back").disabled = shown === overview;
    byId("next").disabled = screens.length === 1;
    remember(() => (state.screen = shown.id));
    refresh();
    scrollTo(0, 0);
  }

  function go(screen) {
    show(screen.id);
    location.hash = screen.id;
  }

  // Either end of a load leads to the overview, so that nobody runs on into the next load unawares.
  function move(by) {
    if (shown === overview) {
      const open = all(".entry:not(.done)")[0] || all(".entry")[0];
      if (by > 0 && open) go(target(open));
      return;
    }
    const screen = screens[screens.indexOf(shown) + by];
    go(screen && screen.parentNode === shown.parentNode ? screen : overview);
  }

  document.addEventListener("change", ({ target: control }) => {
    const load = control.closest("article");
    const copy = control.matches("select") ? control.selectedIndex : copyOf(load);
    remember(() => {
      state.copies[idOf(load)] = copy;
      if (control.matches("select")) return;
      const key = tickKeys(load, copy)[all("input", load).indexOf(control)];
      if (control.checked) state.ticks[key] = 1;
      else delete state.ticks[key];
    });
    refresh();
    const advice = shown.querySelector(".advice");
    if (control.checked && control.closest(".loaded") && advice && !isDone(advice)) advice.scrollIntoView();
  });
  document.addEventListener("keydown", (event) => {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (by && !event.altKey && !event.target.matches("select")) move(by);
  });
  byId("back").addEventListener("click", () => move(-1));
  byId("next").addEventListener("click", () => move(1));
  byId("clear").addEventListener("click", () => {
    if (!confirm(byId("clear").dataset.question)) return;
    remember(() => (state = blankState()));
    refresh();
  });
  addEventListener("hashchange", () => show(location.hash.slice(1)));

  document.documentElement.classList.add("ready");
  recall();
  show(location.hash.slice(1) || state.screen);
}
