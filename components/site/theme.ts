const THEME_KEY = 'runref-theme';
export const THEME_TOGGLE_ID = 'theme-toggle';

/**
 * Runs before the first paint, so that a chosen theme does not flash and the button works without waiting for React.
 * With storage blocked, a choice lasts for the page.
 */
export const THEME_SCRIPT = `{const root=document.documentElement.dataset;
try{root.theme=localStorage.getItem('${THEME_KEY}')||''}catch{}
addEventListener('click',e=>{
if(!e.target.closest('#${THEME_TOGGLE_ID}'))return;
root.theme=(root.theme?root.theme=='dark':matchMedia('(prefers-color-scheme: dark)').matches)?'light':'dark';
try{localStorage.setItem('${THEME_KEY}',root.theme)}catch{}
},true)}`.replaceAll('\n', '');
