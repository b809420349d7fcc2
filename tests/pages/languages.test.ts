import { describe, expect, test } from 'vitest';
import { labelsFor, translationsFor } from '../../src/starlight/labels.ts';
import { docs, mistakesOf, plan, shapeOf } from '../support/plan.ts';

const PROSE = {
  'zh-CN': '安装之后，请先打开配置文件，设置网络代理和缓存目录。使用 `widget init` 可以生成 JSON 格式的默认配置。',
  'zh-TW': '安裝之後，請先開啟設定檔，設定網路代理與快取目錄。使用 `widget init` 可以產生 JSON 格式的預設設定。',
  ja: 'インストールの後、設定ファイルを開いて、ネットワークのプロキシとキャッシュの場所を指定してください。',
  ko: '설치한 다음 설정 파일을 열고 네트워크 프록시와 캐시 폴더를 지정하세요. 기본 설정은 JSON 형식입니다.',
  ru: 'После установки откройте файл настроек и укажите адрес прокси и каталог для кэша. Если что-то не работает, прочитайте журнал, в котором описаны все ошибки.',
  ar: 'بعد التثبيت افتح ملف الإعدادات وحدد عنوان الوكيل ومجلد التخزين المؤقت. إذا لم يعمل شيء فاقرأ السجل الذي يصف كل الأخطاء في هذا البرنامج.',
  de: 'Öffne nach der Installation die Einstellungen und trage dort den Proxy und den Ordner für den Zwischenspeicher ein. Wenn etwas nicht funktioniert, findest du im Protokoll eine Beschreibung aller Fehler, die bei der letzten Ausführung aufgetreten sind, und einen Hinweis zur Lösung.',
  fr: 'Après l’installation, ouvrez le fichier de configuration et indiquez le serveur mandataire ainsi que le dossier du cache. Si quelque chose ne fonctionne pas, le journal décrit toutes les erreurs qui sont survenues pendant la dernière exécution et la manière de les corriger.',
  en: 'After you install it, open the settings and name the proxy and the folder for the cache. If something does not work, the log describes every error of the last run, and tells you how to correct it. A name such as 网络 is allowed too, and so is any other that your system accepts.',
};

const langsOf = (site) => site.map.locales.map(({ key, lang }) => `${key}:${lang}`);

describe("the site's language", () => {
  test.for(Object.keys(PROSE))('is detected as %s', async (lang) => {
    const code = '```js\nconst message = "this code is in English, and there is a great deal more of it";\n```\n';
    const site = await plan(docs({ 'index.md': `# Widget\n\n${PROSE[lang]}\n\n${code.repeat(5)}` }));
    expect(site.map.locales).toMatchObject([{ lang, dir: lang === 'ar' ? 'rtl' : 'ltr' }]);
    expect(site.notes.join(' ')).toContain(`language is ${lang}, as detected from the text`);
  });

  test('is English when there is too little to tell', async () => {
    const site = await plan(docs({ 'index.md': '# Lorem\n\nipsum dolor sit amet' }));
    expect(site.notes.join(' ')).toContain('language is en, by default');
  });

  test('is that of most pages', async () => {
    const site = await plan(docs({ 'a.md': PROSE.en + PROSE.en, 'b.md': PROSE.en + PROSE.en, 'c.md': PROSE.ja }));
    expect(langsOf(site)).toEqual([':en']);
  });

  test("comes from the generator's configuration before the text, and from the input before both", async () => {
    const files = { 'mkdocs.yml': 'theme:\n  name: material\n  language: ja\n', 'docs/index.md': PROSE.de };
    expect((await plan(files)).notes.join(' ')).toContain('language is ja, as mkdocs.yml says');
    expect(langsOf(await plan(files, { lang: 'pt_br' }))).toEqual([':pt-BR']);
  });

  test('must be a tag', () => {
    expect(mistakesOf(docs({ 'a.md': '# A' }), { lang: 'German' }).join()).toContain('is not a language tag');
  });
});

describe('a translation beside its original', () => {
  const files = docs({
    'index.md': '# Home',
    'guide/setup.md': '# Setup',
    'guide/setup.fr.md': '# Installation\n\n[a](use.md) [b](../index.fr.md) ![c](c.png)',
    'guide/use.md': '# Use',
    'guide/c.png': 'png',
    'index.fr.md': '# Accueil',
  });

  test('is a page of that language, and its earlier URL leads to it', async () => {
    const site = await plan(files);
    expect(langsOf(site)).toEqual([':en', 'fr:fr']);
    expect(site.urls('fr/guide/setup')).toEqual(['/w/fr/guide/use/', '/w/fr/', '/w/guide/c.png']);
    expect(site.sidebar('fr')).toEqual(['Accueil', { Guide: ['Vue d’ensemble', 'Installation', 'Use'] }]);
    expect(site.sidebar()).toEqual(['Home', { Guide: ['Overview', 'Setup', 'Use'] }]);
    expect(site.map.redirects.get('guide/setup.fr/index.html').id).toBe('fr/guide/setup');
    expect(site.messages).toEqual([]);
  });

  test('may have an original with a suffix too', async () => {
    const site = await plan(docs({ 'a.en.md': '# A', 'a.de.md': '# Ä', 'b.en.md': '# B' }));
    expect(['a', 'b'].map((id) => site.article(id).page.file)).toEqual(['docs/a.en.md', 'docs/b.en.md']);
    expect(site.article('de/a').page.file).toBe('docs/a.de.md');
  });

  test.for([
    ['user.md', 'user.id.md'],
    ['node.md', 'node.js.md'],
    ['a.md', 'b.fr.md'],
  ])('is not %s with %s', async (names) => {
    expect(langsOf(await plan(docs(Object.fromEntries(names.map((name) => [name, '# T'])))))).toEqual([':en']);
  });
});

describe('our labels', () => {
  const files = docs({
    'index.md': '# Home\n\n> [!WARNING]\n> a\n\n:::note\nb\n:::\n\n:::tip[Note]\nc\n:::\n',
    'other.md': '# Other\n\n[home](index.md)',
  });

  test("are in the page's language, and an author's title is left alone", async () => {
    const { html, appendix } = (await plan(files, { lang: 'de' })).article('');
    expect(shapeOf(html)).toBe('caution(Warnung: a) note(Hinweis: b) tip(Note: c)');
    expect(appendix).toContain('<p>Verlinkt von</p>');
  });

  test('can be replaced, for every language or for one, and stay text', async () => {
    const labels = { 'docsAction.warning': '<b>Mind</b>', 'aside.note': { de: 'Merke', fr: 'NB' } };
    const site = await plan({ ...files, 'c.json': JSON.stringify({ labels }) }, { lang: 'de-AT', config: 'c.json' });
    expect(shapeOf(site.article('').html)).toBe('caution(<b>Mind</b>: a) note(Merke: b) tip(Note: c)');
    expect(site.settings.translations['de-AT']['aside.note']).toBe('Merke');
  });

  test('must exist to be replaced', () => {
    const config = JSON.stringify({ labels: { 'docsAction.copyPag': 'x' } });
    expect(mistakesOf({ ...files, 'c.json': config }, { config: 'c.json' }).join()).toContain('"docsAction.copyPage"');
  });

  test.for(['zh-CN', 'zh-TW', 'ja', 'ko', 'es', 'fr', 'de', 'pt-BR', 'ru', 'ar'])('are all there in %s', (lang) => {
    const labels = labelsFor(lang);
    expect(Object.keys(labels).filter((name) => !labels[name])).toEqual([]);
    expect(labels.copyPage).not.toBe('Copy page');
    expect(labels.pastVersion).toContain('{version}');
  });

  test('follow the script of Chinese, as do those of Starlight', () => {
    expect(['zh', 'zh-Hans', 'zh-Hant', 'zh-HK'].map((lang) => labelsFor(lang).copied)).toEqual([
      '已复制',
      '已复制',
      '已複製',
      '已複製',
    ]);
    expect(translationsFor('zh-Hans')['search.label']).toBe('搜索');
  });
});
