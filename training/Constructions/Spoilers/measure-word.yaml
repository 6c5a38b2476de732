# Measure words, numbers and 们.
spoilers:
  measure-word-missing:
    match: 有|了|是|买|要 一|两|三|四|五|六 (<measure> => ) <noun>|<human>-人|月|小时|星期|礼拜|学期
    example: 我有一个姐姐。 => 我有一姐姐。

  measure-word-missing-after-demonstrative:
    match: 每|哪 (个|位|本|件 => ) <noun>-人|月|星期|国
    example: 每个学生都来了。 => 每学生都来了。

  measure-word-before-unit:
    match: <digit>|每|半 ( => 个) 天|年|岁|分钟|周|次 not:级|轻|代|气|前
    example: 我住了三天。 => 我住了三个天。

  ge-missing-before-month:
    match: 了|过|要 <digit>|半 (个 => ) 月|钟头 not:亮
    example: 我学了三个月。 => 我学了三月。

  wrong-measure-word:
    match:
      - <digit>|这|那 (件 => 张|条|本|只) 衣服|衬衫|毛衣|外套|事|事情|礼物
      - <digit>|这|那 (本 => 张|件|条|只) 书|词典|字典|杂志|小说
      - <digit>|这|那 (张 => 本|件|条|只) 票|照片|桌子|床|纸|地图|卡
      - <digit>|这|那 (条 => 张|件|本) 路|河|裤子|裙子|鱼|狗|街
      - <digit>|这|那 (只 => 张|件|本|位) 猫|狗|鸟|鸡|手|兔子
      - <digit>|这|那 (辆 => 张|件|条|只) 车|汽车|自行车|出租车
      - <digit>|这|那 (支|枝|把|双|封|首|篇|棵|座|台|部 => 本|件|张|条) 笔|铅笔|椅子|伞|鞋|筷子|信|歌|文章|树|山|电脑|电影
      - <digit>|这|那 (个|位 => 只|本|件|张|条) <human>|人|问题|苹果|地方|国家
    example: 我买了一件衣服。 => 我买了一张衣服。

  er-for-liang:
    match: not:<digit> (两 => 二) <measure>|天|年|次|点|岁|种|周|分钟|口 <noun>?
    example: 我买了两本书。 => 我买了二本书。

  liang-for-er:
    match:
      - 第|十|星期 (二 => 两) 次|天|个|年|课|名|岁|点?
      - not:<digit> (二 => 两) 十|月|楼|年级
    example: 这是第二次。 => 这是第两次。

  half-misplaced:
    match:
      - <digit> 个 (半 / 小时|月|钟头)
      - <digit> (年|天 / 半) not:<noun>|夜
      - not:<digit>|个 (半 / 个) 小时|月|钟头
    example: 同屋等了一个半小时。 => 同屋等了一个小时半。

  duo-misplaced:
    match:
      - <digit>+ 十|百|千 (多 / 岁|个|年|块|人|天|本|名)
      - not:十|百|0 一|两|三|四|五 (个 / 多) 小时|月|星期
      - not:十|百|0 一|两|三|四|五 (年 / 多)
    example: 他学了两年多。 => 他学了两多年。

  approximation-misplaced:
    match: not:<digit> (<digit>+ 岁|点|块|元|<span> / 左右)
    example: 他三十岁左右。 => 他左右三十岁。

  ordinal-without-di:
    match: 是 <person> (第 => ) 一次
    example: 这是我第一次来。 => 这是我一次来。

  men-after-quantity:
    match: 很多|许多|一些|不少|几个|三个|两个|五个|两位|几位|三位 的? 学生|朋友|同学|老师|孩子|人|客人|同事|留学生|年轻人 ( => 们) not:们
    example: 班里有很多学生。 => 班里有很多学生们。

  men-after-thing:
    match: 这些|那些|很多|所有的 <thing>|国家|地方|城市|事情 ( => 们)
    example: 这些书很有意思。 => 这些书们很有意思。

  men-in-predicate:
    match: 们 都|也? 是 好? 学生|朋友|同学|老师|孩子|留学生|中国人|同事 ( => 们) <end>
    example: 我们都是学生。 => 我们都是学生们。

  xie-with-measure-word:
    match:
      - 这些|那些|一些|很多 ( => 本) 书
      - 这些|那些|一些 ( => 个) <human>|问题
    example: 这些书是我的。 => 这些本书是我的。

  dou-missing:
    match:
      - 每 个|位 <noun> (都 => ) 有|是|很|喜欢|会|要
      - 所有 的? <noun> (都 => ) 是|很|有|在
    example: 每个人都有爱好。 => 每个人有爱好。

  dou-before-every:
    match: <human> (每天|每年|每次|每个人 / 都)
    example: 我每天都跑步。 => 我都每天跑步。
