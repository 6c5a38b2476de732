# 了, 过, 着, 在 and 是……的.
spoilers:
  le-with-habit:
    match: 常常|经常|每天|总是|每天都|常|通常|每年|天天 <action>|去|来 ( => 了) <noun>|<thing>|<venue>
    example: 我常常去图书馆。 => 我常常去了图书馆。

  le-after-habit:
    match: 常常|经常|总是|每天都|通常|有时候 <word>* <activity> ( => 了) 。
    unless: 现在 已经 不
    example: 他每天都跑步。 => 他每天都跑步了。

  le-with-stative-verb:
    match: <human>|很|非常|就|一直|都 喜欢|觉得|希望|认为|打算|是|像|姓|想|爱|需要|以为 ( => 了) <noun>|<person>|<verb>|<activity>|这|一个
    example: 我很喜欢音乐。 => 我很喜欢了音乐。

  le-after-modal:
    match: 想|打算|可以|能|应该|愿意|希望|想要|喜欢 <action>|去 ( => 了) <noun>|<thing>|<venue>|一
    example: 我想买一本书。 => 我想买了一本书。

  le-before-clause:
    match:
      - 决定|打算 ( => 了) 去|<action>|<activity>
      - 开始|继续 ( => 了) <action> <thing>
      - <human> 说|问|发现|听说 ( => 了) <person> 不|很|是|要|会|在|没
    example: 他决定去中国。 => 他决定了去中国。

  le-with-adjective:
    match: 昨天|那天|当时|那时候|小时候|以前|觉得 <word>* 很|非常 <quality> ( => 了) 。|，
    example: 昨天我很累。 => 昨天我很累了。

  le-in-progress:
    match:
      - 正在|一直在|一边 <verb>|<action> ( => 了|过) <noun>|<thing>
      - 正在 <activity> ( => 了) <end>
    example: 他正在看电视。 => 他正在看了电视。

  le-after-cai:
    match: <digit>? 点|半|天|后|以后|很久|年|小时|现在|很晚 才 <verb>|<activity> <noun>? ( => 了) <end>
    example: 他十点才起床。 => 他十点才起床了。

  le-in-relative-clause:
    match: <human>|<day> <action> ( => 了) 的 <noun>|<thing>
    example: 这是我昨天买的书。 => 这是我昨天买了的书。

  le-before-shihou:
    match: <activity>|<venue> ( => 了) 的时候
    example: 我到北京的时候下雨了。 => 我到北京了的时候下雨了。

  le-missing-with-quantity:
    match: 昨天|去年|已经|刚才|上个星期|上个月|昨晚 <human>? <action>|花|去 (了 => ) <digit>+ <measure>|<span>|次 <noun>?
    example: 我昨天买了两本书。 => 我昨天买两本书。

  le-missing-after-yijing:
    match:
      - <human> 已经 <digit>+ 岁 (了 => ) <end>
      - <human> 已经 来|走|到|吃饭|睡|睡觉|好|累|忘|饿|老 (了 => ) <end>
    example: 他已经走了。 => 他已经走。

  le-missing-after-kuai:
    match: 快要 <verb>|<activity> <noun>? (了 => ) 。|，|！
    unless: 如果 只要 那
    example: 快要下雨了。 => 快要下雨。

  le-missing-after-tai:
    match:
      - not:不 太 好|棒|美|漂亮|可爱|好吃|高兴|感谢你|有意思|厉害 (了 => ) ！|。
      - <quality> 极|死 (了 => ) <end>
    example: 这里太美了！ => 这里太美！

  kuaiyao-with-time:
    match: <day>|下周|马上 <human>? (就要 => 快要|快) <verb>|<activity>
    example: 他明天就要回国了。 => 他明天快要回国了。

  le-for-guo:
    match: 没|没有|从没|从未 <verb>|<action>|去|见 (过 => 了) not:来|去
    example: 我没去过长城。 => 我没去了长城。

  guo-missing:
    match: 从来 都? 没|没有 <verb>|<action>|去|见 (过 => ) <noun>|<person>|这|那
    example: 我从来没见过他。 => 我从来没见他。

  guo-after-object:
    match: <action>|去|来|见|当 (过 / <thing>|<venue>|<human>) <end>|吗
    example: 我去过日本。 => 我去日本过。

  guo-with-habit:
    match: 常常|经常|每天|总是|想|打算|第一次|明天 <action>|去 ( => 过) <thing>|<venue>
    example: 我经常看电影。 => 我经常看过电影。

  guo-with-stative-verb:
    match: <human> 知道|认识|觉得|认为 ( => 过|着) <person>|这|那
    example: 我认识他。 => 我认识过他。

  zhe-missing-in-manner:
    match:
      - <human>|喜欢|不要|别 躺|站|坐|哭|走 (着 => ) <action>|<activity>
      - 门|窗户|灯|电视 还|都? 开|关|亮 (着 => ) <end>|呢
    example: 他躺着看书。 => 他躺看书。

  zhe-after-object:
    match: 穿|戴|拿|带|看|听|抱|背|开|等 (着 / <quality>|红|白|黑? <noun>|<person>) <end>
    example: 小李穿着红裙子。 => 小李穿红裙子着。

  zai-for-zhe:
    match: 挂|放|写|坐|站|摆|躺|住|贴|停 (着 => 在) <digit>|很多|许多 <measure>|幅|些? <noun>
    example: 墙上挂着一张画。 => 墙上挂在一张画。

  zai-after-verb-in-progress:
    match: <human> (在|正在 / <activity>) <end>|呢
    example: 他在看书。 => 他看书在。

  zai-with-stative-verb:
    match: <human> ( => 正在|在) 知道|认识|喜欢|是|有|觉得 <noun>|<person>|这|一
    example: 我认识他。 => 我正在认识他。

  le-in-shi-de:
    match: 是 坐|从|在|跟|和|怎么|什么时候|<day>|骑 <word>* 来|去|买|认识|出生|到|学|回来|毕业|长大 (的 => 了) <end>
    example: 我是昨天来的。 => 我是昨天来了。

  le-inside-shi-de:
    match: 是 坐|从|在|跟|和|怎么|什么时候|<day>|骑 <word>* 来|去|买|认识|出生|到|学|回来|毕业 ( => 了) <venue>? 的 <end>
    example: 他是昨天到的。 => 他是昨天到了的。

  de-missing-in-shi-de:
    match: 是 坐|从|在|跟|怎么|什么时候|<day>|骑 <word>* 来|去|买|认识|出生|知道|做|回来|毕业|长大 (的 => ) <end>
    example: 你是怎么来的？ => 你是怎么来？

  doubled-verb-in-progress:
    match:
      - 正在|已经|一直|没 (看 => 看看|看一看) <thing>
      - 正在|已经|一直|没 (听 => 听听|听一听) <thing>
      - 正在|已经|一直|没 (想 => 想想|想一想) <end>|办法
      - 正在|已经|一直|没 (休息 => 休息休息)
    example: 我正在看书。 => 我正在看看书。
