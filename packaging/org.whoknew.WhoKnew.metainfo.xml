<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.whoknew.WhoKnew</id>
  <name>WhoKnew</name>
  <summary>Check who knew what, when, and whether it was allowed</summary>
  <summary xml:lang="es">Comprueba quién sabía qué, cuándo, y si estaba permitido</summary>
  <summary xml:lang="sv">Kontrollera vem som visste vad, när, och om det var tillåtet</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      WhoKnew works out what each member of a social network knows and believes at every moment, and whether that
      breaks a privacy policy. Draw a scenario or import a log, see each violation on a graph and a timeline, and ask
      why it happened, who is responsible and what would have prevented it.
    </p>
  </description>
  <launchable type="desktop-id">whoknew.desktop</launchable>
  <provides>
    <binary>whoknew</binary>
    <binary>whoknew-gui</binary>
    <mediatype>text/x-whoknew-scenario</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
