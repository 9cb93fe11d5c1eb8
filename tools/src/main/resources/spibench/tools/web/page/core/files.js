/** Files that the user chooses. */
import { checkSize } from "../frame/bench.js";
import { attempt } from "../frame/notice.js";
import { byId } from "./dom.js";

/** Hears each file that is chosen in this input, as a copy that later changes on the disk do not reach. */
export function onFile(id, work) {
  const input = byId(id);
  input.addEventListener("change", () => {
    const [file] = input.files;
    if (!file) return;
    attempt(async () => {
      try {
        checkSize(file);
        await work(new File([await file.arrayBuffer()], file.name));
      } finally {
        // Emptied, so that choosing the same file again reads it again.
        input.value = "";
      }
    });
  });
}

/** A file that is dropped on the area counts as chosen in the input with this ID. */
export function acceptDrops(area, id) {
  area.addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
  area.addEventListener("drop", (event) => {
    if (event.dataTransfer.files.length === 0) return;
    event.preventDefault();
    byId(id).files = event.dataTransfer.files;
    byId(id).dispatchEvent(new Event("change"));
  });
}
