/** Runs `body` while no other page uses the clipboard, which all of them share. */
export async function withClipboard(body) {
  await fetch('/clipboard/take');
  try {
    await body();
  } finally {
    await fetch('/clipboard/leave');
  }
}
