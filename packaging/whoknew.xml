<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-whoknew-scenario">
    <comment>WhoKnew scenario</comment>
    <comment xml:lang="es">Escenario de WhoKnew</comment>
    <comment xml:lang="sv">WhoKnew-scenario</comment>
    <sub-class-of type="text/plain"/>
    <icon name="whoknew"/>
    <glob pattern="*.osn"/>
  </mime-type>
</mime-info>
