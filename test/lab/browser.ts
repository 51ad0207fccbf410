// A summary as GitHub would show it: Markdown, with its diagrams drawn by Mermaid's own engine in Chromium.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { REPO, tool } from './shell.ts';

const tools = createRequire(join(REPO, 'test/tools/package.json'));
const STYLE = `body{font:14px/1.5 sans-serif;margin:20px;color:#1f2328}h2{font-size:19px;border-bottom:1px solid #d1d9e0}
  td,th{border:1px solid #d1d9e0;padding:4px 10px}table{border-collapse:collapse;margin:12px 0}
  pre{background:#f6f8fa;padding:8px;overflow:auto}code{font-size:12px}details{margin:12px 0}`;

export const toHtml = (summary: string): string => new (tools('markdown-it'))({ html: true }).render(summary);

/** The machine may have no font for them. */
const withoutEmoji = (html: string) =>
  html
    .replaceAll('❌', '<span style="color:#cf222e">✘</span>')
    .replaceAll('✅', '<span style="color:#1a7f37">✔</span>');

export async function startBrowser() {
  const browser = await tools('playwright-core').chromium.launch({
    executablePath: tool('sh', ['-c', 'command -v chromium || command -v google-chrome']),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-lcd-text',
      '--host-resolver-rules=MAP * ~NOTFOUND',
    ],
  });
  return {
    close: () => browser.close(),
    /** Gives the text of each diagram, and saves a picture as `path`. */
    async render(summary: string, path?: string): Promise<string[]> {
      const page = await browser.newPage({ viewport: { width: 1000, height: 100 } });
      await page.setContent(`<!doctype html><style>${STYLE}</style>${withoutEmoji(toHtml(summary))}`);
      await page.addScriptTag({ path: join(REPO, 'test/tools/node_modules/mermaid/dist/mermaid.min.js') });
      await page.evaluate(`(async () => {
        for (const [index, code] of document.querySelectorAll('code.language-mermaid').entries()) {
          code.parentElement.outerHTML = '<div>' + (await mermaid.render('diagram' + index, code.textContent)).svg + '</div>';
        }
      })()`);
      if (path) await page.screenshot({ path, fullPage: true });
      return page.locator('svg').allTextContents();
    },
  };
}
