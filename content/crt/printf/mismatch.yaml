expect: { fault: access-violation, allowWarnings: true }
