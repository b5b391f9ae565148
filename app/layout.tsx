import './styles/tokens.css';
import './styles/base.css';
import './styles/prose.css';
import './styles/print.css';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { OpenedLinkProvider } from '../components/links/opened-link';
import { OfflineSupport } from '../components/offline/offline-support';
import { AssetsProvider } from '../components/ui/assets-context';
import { BrowserNotice } from '../components/site/browser-notice';
import { SiteFooter, SiteHeader } from '../components/site/chrome';
import { RELOAD_ON_EVENT } from '../lib/pages/dev-reload';
import { RECORD_LAST_CLICK } from '../lib/browser/last-click';
import { StaticInOldBrowser } from '../components/site/static-in-old-browser';
import { THEME_SCRIPT } from '../components/site/theme';
import { siteData } from './built-data';
import { mono, sans } from './fonts';

export const metadata: Metadata = {
  title: { default: 'Runref: a reference that runs', template: '%s | Runref' },
  description:
    'A reference for Microsoft’s C runtime, C++ ranges and TenAsys INtime whose examples compile and run in your browser.',
};

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  const { sections, assets, search } = siteData();
  return (
    <html lang="en" className={`${sans.variable} ${mono.variable}`} suppressHydrationWarning>
      <head>
        <script dangerouslySetInnerHTML={{ __html: RECORD_LAST_CLICK + THEME_SCRIPT }} />
        {process.env.NODE_ENV === 'development' && <script dangerouslySetInnerHTML={{ __html: RELOAD_ON_EVENT }} />}
      </head>
      <body>
        <BrowserNotice />
        <StaticInOldBrowser>
          <SiteHeader sections={sections} search={search} />
          <AssetsProvider assets={assets}>
            <OpenedLinkProvider>{children}</OpenedLinkProvider>
          </AssetsProvider>
          <SiteFooter />
          <OfflineSupport />
        </StaticInOldBrowser>
      </body>
    </html>
  );
}
