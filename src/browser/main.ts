import { enhancePage } from './page';
import { addSearch } from './search';

const script = document.currentScript as HTMLScriptElement;
addSearch(new URL('.', script.src).href);
enhancePage();
