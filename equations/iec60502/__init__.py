"""IEC 60502: the nominal thicknesses of a cable that is named by its designation."""
