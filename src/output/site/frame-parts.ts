import type { SymbolIndex } from '../../api/symbol-index';
import { MAIN_PAGE } from '../addresses';
import type { FrameParts } from '../html/frame';
import { attribute, markup, type Html } from '../html/markup';
import type { Page } from '../html/page';
import { TO_TOP, urlOf, type Release, type Releases } from './release';
import { Counterparts } from './versions';

/**
 * The parts that `gmmdoc site` adds to each page of a release: the "All libraries" link, the version switcher, and the
 * banner on old versions.
 */
export function siteFrameParts(
  index: SymbolIndex,
  release: Release,
  releases: Releases,
): (page: Page) => FrameParts {
  const counterparts = new Counterparts(index);
  const versions = releases.versionsOf(release);
  const [newest] = versions;
  const hasSeries = versions.some(({ library }) => library.name !== newest.library.name);
  return (page) => {
    /**
     * Renders a link to this page in another version. Its `data-moved` attribute maps this page's anchors to their
     * addresses in that version, where they differ, so that the browser script can keep the reader on the same member.
     */
    const linkTo = (other: Release, label: Html): Html => {
      if (other === release)
        return markup`<a href="${page.url(page.name)}" aria-current="true" data-moved="{}">${label}</a>`;
      const { address, moved } = counterparts.of(page.name, other);
      const folder = page.url(urlOf(other));
      return markup`<a href="${folder + address}"${attribute('data-folder', folder)} data-moved="${JSON.stringify(moved)}">${label}</a>`;
    };
    const items = versions.map((each) => {
      const notes = [hasSeries && each.library.name, each === newest && 'newest'].filter(Boolean).join(', ');
      return markup`<li>${linkTo(each, markup`${each.version}${notes && markup` <small>${notes}</small>`}`)}</li>`;
    });
    const switcher =
      versions.length > 1 &&
      markup`<details class="gmm-versions"><summary aria-label="Version ${release.version}">${release.version}</summary><ul>${items}</ul></details>`;
    const notice =
      release !== newest &&
      markup`<p class="gmm-old" role="note">This is an old version, ${release.family} ${release.version}. ${linkTo(newest, markup`Go to the newest, ${newest.version}`)}.</p>\n`;
    return {
      siteLink: markup`<a href="${page.url(TO_TOP + MAIN_PAGE)}">All libraries</a>`,
      versionSwitcher: switcher,
      notice,
    };
  };
}
