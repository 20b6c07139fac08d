import { enhancePage } from './page';
import { addSearch } from './search';
import { enhanceVersionLinks } from './version-switcher';

const script = document.currentScript as HTMLScriptElement;
addSearch(new URL('.', script.src).href);
enhancePage();
enhanceVersionLinks();
