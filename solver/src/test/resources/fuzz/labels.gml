# a path
graph [
  directed 0
  node [ id 1 label "a" graphics [ x 1.0 ] ]
  node [ id 2 label "b &amp; &#233;" ]
  node [ id 3 label "c" ]
  edge [ source 1 target 2 weight 1.5 ]
  edge [ source 2 target 3 weight 2 ]
]
