const LANGUAGES =
  /^(af|ar|az|be|bg|bn|ca|cs|da|de|el|en|eo|es|et|eu|fa|fi|fil|fr|gl|he|hi|hr|hu|hy|id|it|ja|ka|kk|km|ko|lt|lv|mk|mn|ms|my|nb|nl|nn|no|pl|pt|ro|ru|sk|sl|sq|sr|sv|sw|ta|te|th|tr|uk|ur|uz|vi|zh)([-_](han[st]|latn|cyrl))?([-_]([a-z]{2}|419))?$/i;

/** Whether the name of a folder, or a part of a file's name, is that of a language. */
export function namesLanguage(name: string): boolean {
  return LANGUAGES.test(name);
}

/** Also departments, file types or plain words, so that one page does not show them to be languages. */
export function isAmbiguousLanguage(name: string): boolean {
  return /^(it|hr|id|cs|pl|no|ms|my|be|ca|sw|vi)$/i.test(name);
}

/** A BCP 47 tag in its usual spelling, from one such as `zh_cn` or `pt_BR.UTF-8`. */
export function languageTag(written: string): string | undefined {
  try {
    const [tag] = Intl.getCanonicalLocales(written.trim().replace(/\..*/, '').replaceAll('_', '-'));
    return tag && /^[a-z]{2,3}(-|$)/.test(tag) ? tag : undefined;
  } catch {
    return undefined;
  }
}

/** The name of a language, in that language. */
export function languageName(tag: string): string {
  if (!languageTag(tag)) return tag;
  const name = new Intl.DisplayNames([tag], { type: 'language' }).of(tag) ?? tag;
  return name.charAt(0).toUpperCase() + name.slice(1);
}

export function directionOf(tag: string): 'ltr' | 'rtl' {
  return /^(ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)\b/.test(tag) ? 'rtl' : 'ltr';
}
