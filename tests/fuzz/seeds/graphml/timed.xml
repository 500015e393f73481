<key id="l" for="node" attr.name="label"/><key id="t" for="edge" attr.name="time"><default>5</default></key>
<key id="s" for="edge" attr.name="start"/><key id="e" attr.name="end"/>
<graph edgedefault="undirected"><node id="a"><data key="l">A &amp; B</data><graph><node id="b"/></graph></node>
<node id="c"><data key="y"><y:NodeLabel><![CDATA[C]]></y:NodeLabel></data></node><hyperedge/>
<edge source="a" target="b" directed="true"><data key="t">7</data></edge>
<edge source="c" target="d"><data key="t"/><data key="s">1</data><data key="e">3</data></edge></graph>
