# 不, 没 and 别.
spoilers:
  bu-before-you:
    match: (没 => 不) 有 <noun>|<human>|<thing>|什么|很多
    example: 我没有哥哥。 => 我不有哥哥。

  bu-for-mei-with-guo:
    match:
      - (没|没有 => 不) <verb> 过
      - (没|没有 => 不) 去过|见过|听说过|看过|吃过|想过|来过|听过|学过
    example: 我没去过上海。 => 我不去过上海。

  bu-for-mei-with-result:
    match: <human>|还|<day> (没|没有 => 不) <action>|想|收 完|到|懂|见|好|清楚
    unless: 就 如果 的话
    example: 我还没做完。 => 我还不做完。

  bu-for-mei-in-past:
    match: 昨天|刚才|昨晚|前天|上个星期|今天早上 <human>? (没|没有 => 不) <action>|来|去|<activity>
    unless: 为什么 怎么
    example: 他昨天没来。 => 他昨天不来。

  bu-for-mei-after-hai:
    match: 还 (没|没有 => 不) 决定|毕业|准备好|发现|完成 <end>|呢
    example: 同屋还没决定。 => 同屋还不决定。

  mei-for-bu-with-state:
    match: <human>|也|都|还|并 (不 => 没|没有) 是|认识|知道|喜欢|会|愿意|应该|可以|像|需要 not:不
    example: 同屋不认识他。 => 同屋没认识他。

  mei-for-bu-with-adjective:
    match: <noun>|<human>|也|都|并 (不 => 没|没有) 太? <quality>-好|错|少|多|坏 <end>
    example: 这个菜不贵。 => 这个菜没贵。

  mei-for-bu-in-future:
    match: 明天|后天|明年|下个星期|以后 <person>? (不 => 没) <action>|去|来|<activity>
    unless: 过
    example: 我明天不去学校。 => 我明天没去学校。

  bu-for-bie:
    match: 请|请你|请您|千万 (别|不要 => 不|没) <verb>|着急|生气|紧张
    example: 请别说话。 => 请不说话。

  negation-after-verb:
    match: <human> (不|没 / 喜欢|是|去|想|知道|认识|<action>) <noun>|<person>|<thing>
    example: 同屋不喜欢咖啡。 => 同屋喜欢不咖啡。

  negation-after-gei:
    match: (没|没有|不|别|不要 / 给|向 <human>) <verb>-有
    example: 他没给我打电话。 => 他给我没打电话。

  negation-before-verb-with-de:
    match: (<action>|考|过|长|来 得 / 不) 太|很? <quality> <end>
    example: 他跑得不快。 => 他不跑得快。

  not-at-all-without-ye:
    match: 什么|哪儿|哪里 (都|也 => ) 不|没|没有 <verb>?
    unless: ？ 为什么
    example: 他什么都不吃。 => 他什么不吃。

  not-at-all-after-verb:
    match: <human> (一点儿|一点 / 也|都 不 <quality>|<feeling>) <end>
    example: 我一点儿也不累。 => 我也不累一点儿。

  le-after-mei:
    match: 没|没有 <action>|去|来|看见|看到|找到|收到|听到 ( => 了) <noun>|<thing>|<person>|<venue>
    example: 我没吃早饭。 => 我没吃了早饭。

  le-after-hai-mei:
    match: 还|昨天|从来|并 没|没有 <verb>|<activity> 过? <noun>? ( => 了) 。|，
    example: 同屋还没吃饭。 => 同屋还没吃饭了。

  conglai-without-negation-order:
    match: (从来|根本|一直|完全 / 不|没|没有) <verb>
    unless: 一直 完全
    example: 我从来不喝酒。 => 我不从来喝酒。
