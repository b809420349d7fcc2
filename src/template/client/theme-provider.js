window.StarlightThemeProvider ??= { updatePickers() {} };
