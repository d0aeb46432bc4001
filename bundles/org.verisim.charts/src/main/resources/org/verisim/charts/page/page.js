// Saves a panel from the page itself, so that the file holds each drawing once.
document.addEventListener("click", (event) => {
  const link = event.target.closest("a[data-svg]");
  if (link) {
    const text = new XMLSerializer().serializeToString(link.closest(".panel").querySelector("svg"));
    link.href = URL.createObjectURL(new Blob([text], { type: "image/svg+xml" }));
  }
});
