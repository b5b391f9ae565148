// Links that readers may hold, for every kind of widget, with what each must show. Add to this list; never change it.
export const FROZEN_LINKS = [
  { url: '/crt/strtok_s/#s=1.eJyrVkqtSMwtyElVslLKSy0uSU1RqgUAS6kHKgz', id: 'nested', shows: ['strtok_s('] },
  {
    url: '/crt/strtok_s/#s=1.eJwdjbEKAyEQBX9FXpWAXTrzK2n2dE8EbxVdQ0D89-B1UwwzE_yjq2aGQ685KSxCo1PhJnoZzfMmX8I2kqi5KMnjW1J4mmka62hiXm-zYJFJ4qC4TQ8LpRZZ4TB8u7t8jAh3Uu68LJLUof3-aEgCBzLHR7DW-gO5tjHdz',
    id: 'split',
    shows: ['int main(void) { return 3; }'],
  },
  {
    url: '/crt/strtok_s/#s=1.eJyrVkqtSMwtyElVslJKLSrKL9LNK83J0U1JzcnMzSxJLSpWqgUA5ukNGAz',
    id: 'error-null-delimiters',
    shows: ['Checking this row'],
  },
  {
    url: '/crt/strtok_s/#s=1.eJwVjEsKxCAQBa8S3tqQfd_G0R4R_IS2m5kg3j24KwqqJvjv610YBBbpcjYr5Yxccs3KMuAQxX8VNDG6SeBNocddXNdRn0P6Dw7Ft2Q-bR3goF4SKwgWRPeEP5ZAKsbLIbfbdIDmWusFiMgsiQz',
    id: 'error-null-delimiters',
    shows: ['// my row', 'debug UCRT'],
  },
  {
    url: '/playground/#s=1.eJwdjcEJAyEUBVuRl0sCVmAklezlR_-K4KroFxLEglJHGgub2xyGmQl-0VETw6AmeodWRvbQ8I12gZnoZTTHJ7niT-0Ss0vDs7KxdGlMx2PLMYs6KObrTU3VxRvjyhBlrdrw_Wy4qwWNRDkMCmfF1QoNoRZYYNDlP-XnCDA7pc5LI-Y6pMPMtdYPMrU5lgz',
    id: 'playground',
    shows: ['std::cout << "é";', 'C++ · libc++'],
  },
  {
    url: '/cpp/concept-explorer/#s=1.eJw1zFEKgCAQRdGtxPsM24CbCbEhhBoHfVEh7j2C-j_3NsgVdtsEHolSAnOZYtYoxgqHMy2rEL6Bt70oZq0cknKEwwffVu3g_B_Q-wONex_Wz',
    id: 'iterator-concepts',
    shows: ['input_iterator<const int*> is true'],
  },
  {
    url: '/cpp/concept-explorer/#s=1.eJwtzFsKgCAQRuG9_M-2AYm2IjIOInijGagQ9x5d3r9zBvj0pWeGxe5r5IVaJe4qMDhSiKywA3r1R-QkuqaqGwx-93WhFeeJWMS9F8x5A5oIIAMz',
    id: 'range-concepts',
    shows: ['random_access_range<list<int>> is false'],
  },
  {
    url: '/cpp/concept-explorer/#s=1.eJwdykEKwjAQBdCrlL-OFxh3BQ8Skm8cqJOQjlQJubu028cb4De-20YI6mE3_zUi4NBc6JCBCwRrLAjYaa7GDYKH5fN1dadBkF6xIyDzqaau9bTd-yf5ssayjHlHQKqW2ByCHq0Qc_4Bvroqvgz',
    id: 'own-type',
    shows: ['struct Bag {};', 'Press Check to see the answers'],
  },
  {
    url: '/cpp/pipeline-builder/#s=1.eJw9y7EKAjEQhOFXOabONdeo-ypisZrlCJfkwmaDQsi7SyzsBr75O-TDqUQBoYQiMWRZny1ELwqHd_C7GKj_ce56Nn3NIlRT4QQHz8YgXJbrcoMDey52agXdOzKneTY-ZJLuLUk2EDaMx3A_yKBtjC91pS7tz',
    id: 'pipeline-builder',
    shows: ['This pipeline came from a link', 'Step 2 of'],
  },
  {
    url: '/crt/printf-format/#s=1.eJwlykEKgzAQBdC7fHSXSBzaTc4iSNCJHYhJSKcoiHcvpW_9LvAZ9poYHrVJ1mj5rClI5gaDQ9aNFf5C_ORFpWR4zP84VxjE0vag8Oipe0-T9mO34jbQUtLyCvL7RIMbnN1EyT0fZEeH-wu-gCZ4z',
    id: 'printf-explainer',
    shows: ['%2$s', '2 arguments follow'],
  },
  {
    url: '/playground/#s=1.eJwdjDEKwzAQBL8SthZ2nCoIUqRJnS-cpbMiuEjmLEGM0d-D3O0OwxzgH31XYVisQnvQXJOHgVdaCuyBLVd13JfLvmvjeMniWWEglEKl0KmDQSENXGBRnZbe4LkG2IVk42YQ01rL1ktzTKT7Kwqfl4Y5Jlg83_cHWmsGJWdxHzrpbRqm4Yr2ByZBN60z',
    id: 'playground',
    shows: ['// older'],
  },
  { url: '/crt/strtok_s/#example-nested', id: 'nested', shows: ['strtok_s('] },
  { url: '/crt/strtok_s/#example-error-null-delimiters', id: 'error-null-delimiters', shows: ['Checking this row'] },
  {
    url: '/embed/#s=1.eJwdjcEJAyEUBVuRl0sCVmAklezlR_-K4KroFxLEglJHGgub2xyGmQl-0VETw6AmeodWRvbQ8I12gZnoZTTHJ7niT-0Ss0vDs7KxdGlMx2PLMYs6KObrTU3VxRvjyhBlrdrw_Wy4qwWNRDkMCmfF1QoNoRZYYNDlP-XnCDA7pc5LI-Y6pMPMtdYPMrU5lgz',
    id: 'embedded',
    shows: ['std::cout << "é";'],
  },
];
