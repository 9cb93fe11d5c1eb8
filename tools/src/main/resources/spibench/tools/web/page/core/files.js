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
