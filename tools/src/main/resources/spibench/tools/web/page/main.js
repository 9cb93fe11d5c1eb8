import { chipView } from "./chip/chip.js";
import { adoptToken } from "./core/api.js";
import { byId } from "./core/dom.js";
import { keepFocus } from "./core/focus.js";
import { loadLabels, switchLanguage } from "./core/labels.js";
import { fontsView } from "./fonts/fonts.js";
import { loadBench, startBench } from "./frame/bench.js";
import { startJobBar } from "./frame/job-bar.js";
import { showLink } from "./frame/link.js";
import { startLive } from "./frame/live.js";
import { startNotices } from "./frame/notice.js";
import { startTabs } from "./frame/tabs.js";
import { lcdView } from "./lcd/lcd.js";
import { recordsView } from "./records/records.js";
import { stationView } from "./station/station.js";
import { vfdView } from "./vfd/vfd.js";

adoptToken();
await loadLabels();
byId("language").addEventListener("click", switchLanguage);
keepFocus();
startNotices();
startJobBar();
startBench();

const tabs = startTabs({
  station: stationView(),
  records: recordsView(),
  chip: chipView(),
  fonts: fontsView(),
  lcd: lcdView(),
  vfd: vfdView(),
});

startLive({
  link: showLink,
  connected: async () => tabs.connected((await loadBench()).station ? "station" : "chip"),
  tick: tabs.tick,
});
