/** The words that scripts show, in the page's language. */
export const labels: DOMStringMap = document.getElementById('da-labels')?.dataset ?? {};
