<automaton>
  <alphabet><symbol>x</symbol><symbol>y</symbol><symbol>ε</symbol></alphabet>
  <stateSet>
    <state sid='0'><label>0</label><posX>100</posX><posY>500</posY></state>
    <state sid='1'/><state sid='2'/>
  </stateSet>
  <transitionSet>
    <transition tid='0'><from>0</from><to>1</to><read>x</read></transition>
    <transition tid='1'><from>1</from><to>2</to><read>?</read></transition>
    <transition tid='2'><from>2</from><to>2</to><read>y</read></transition>
    <transition tid='3'><from>0</from><to>2</to><read></read></transition>
  </transitionSet>
  <acceptingSet><state sid='2'/></acceptingSet>
  <initState><state sid='0'/></initState>
</automaton>
