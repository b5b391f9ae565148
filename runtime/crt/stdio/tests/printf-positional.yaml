expect: { allowWarnings: true }
